export default {
lu:{
"skeletons-chinese":{yMd:0}}}
