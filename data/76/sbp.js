export default {
sbp:{
"skeletons-chinese":{yMd:0}}}
