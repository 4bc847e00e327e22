export default {
bm:{
"skeletons-chinese":{yMd:""}}}
