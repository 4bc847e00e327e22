export default {
ln:{
"skeletons-chinese":{yMd:""}}}
