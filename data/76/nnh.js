export default {
nnh:{
"skeletons-chinese":{yMd:""}}}
