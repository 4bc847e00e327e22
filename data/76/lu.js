export default {
lu:{
"skeletons-chinese":{yMd:""}}}
