export default {
vai_Latn:{
"skeletons-chinese":{yMd:""}}}
