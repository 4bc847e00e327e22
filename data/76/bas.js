export default {
bas:{
"skeletons-chinese":{yMd:0}}}
