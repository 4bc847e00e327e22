export default {
yav:{
"skeletons-chinese":{yMd:""}}}
