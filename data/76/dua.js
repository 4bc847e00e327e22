export default {
dua:{
"skeletons-chinese":{yMd:""}}}
