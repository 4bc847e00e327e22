export default {
dav:{
"skeletons-chinese":{yMd:""}}}
