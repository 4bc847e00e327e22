export default {
ksf:{
"skeletons-chinese":{yMd:""}}}
