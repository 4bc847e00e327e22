export default {
dua:{
"skeletons-chinese":{yMd:0}}}
