export default {
mgh:{
"skeletons-chinese":{yMd:""}}}
