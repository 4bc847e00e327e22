export default {
dav:{
"skeletons-chinese":{yMd:0}}}
