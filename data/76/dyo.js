export default {
dyo:{
"skeletons-chinese":{yMd:""}}}
