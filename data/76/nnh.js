export default {
nnh:{
"skeletons-chinese":{yMd:0}}}
