export default {
bez:{
"skeletons-chinese":{yMd:""}}}
