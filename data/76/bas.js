export default {
bas:{
"skeletons-chinese":{yMd:""}}}
