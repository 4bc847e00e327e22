export default {
ebu:{
"skeletons-chinese":{yMd:""}}}
