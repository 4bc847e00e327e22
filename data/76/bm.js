export default {
bm:{
"skeletons-chinese":{yMd:0}}}
