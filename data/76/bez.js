export default {
bez:{
"skeletons-chinese":{yMd:0}}}
