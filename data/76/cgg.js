export default {
cgg:{
"skeletons-chinese":{yMd:0}}}
