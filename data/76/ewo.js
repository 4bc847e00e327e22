export default {
ewo:{
"skeletons-chinese":{yMd:0}}}
