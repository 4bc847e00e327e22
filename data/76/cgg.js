export default {
cgg:{
"skeletons-chinese":{yMd:""}}}
