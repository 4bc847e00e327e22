export default {
ewo:{
"skeletons-chinese":{yMd:""}}}
