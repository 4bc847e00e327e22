export default {
dyo:{
"skeletons-chinese":{yMd:0}}}
