export default {
sbp:{
"skeletons-chinese":{yMd:""}}}
