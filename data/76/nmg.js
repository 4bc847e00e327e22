export default {
nmg:{
"skeletons-chinese":{yMd:0}}}
