export default {
nus:{
"skeletons-chinese":{yMd:0}}}
