export default {
agq:{
"skeletons-chinese":{yMd:""}}}
