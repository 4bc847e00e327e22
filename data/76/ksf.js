export default {
ksf:{
"skeletons-chinese":{yMd:0}}}
