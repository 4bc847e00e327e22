export default {
mua:{
"skeletons-chinese":{yMd:0}}}
