export default {
twq:{
"skeletons-chinese":{yMd:""}}}
