export default {
rn:{
"skeletons-chinese":{yMd:""}}}
