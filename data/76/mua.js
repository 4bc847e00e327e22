export default {
mua:{
"skeletons-chinese":{yMd:""}}}
