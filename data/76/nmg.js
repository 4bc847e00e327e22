export default {
nmg:{
"skeletons-chinese":{yMd:""}}}
