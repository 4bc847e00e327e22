export default {
dje:{
"skeletons-chinese":{yMd:0}}}
