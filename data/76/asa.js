export default {
asa:{
"skeletons-chinese":{yMd:0}}}
