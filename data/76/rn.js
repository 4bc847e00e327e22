export default {
rn:{
"skeletons-chinese":{yMd:0}}}
