export default {
agq:{
"skeletons-chinese":{yMd:0}}}
