export default {
twq:{
"skeletons-chinese":{yMd:0}}}
