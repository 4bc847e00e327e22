export default {
ln:{
"skeletons-chinese":{yMd:0}}}
