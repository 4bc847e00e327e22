export default {
dje:{
"skeletons-chinese":{yMd:""}}}
