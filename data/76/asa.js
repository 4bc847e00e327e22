export default {
asa:{
"skeletons-chinese":{yMd:""}}}
