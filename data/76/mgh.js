export default {
mgh:{
"skeletons-chinese":{yMd:0}}}
