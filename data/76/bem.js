export default {
bem:{
"skeletons-chinese":{yMd:""}}}
