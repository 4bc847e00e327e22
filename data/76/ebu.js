export default {
ebu:{
"skeletons-chinese":{yMd:0}}}
