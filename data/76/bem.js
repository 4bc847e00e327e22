export default {
bem:{
"skeletons-chinese":{yMd:0}}}
