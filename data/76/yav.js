export default {
yav:{
"skeletons-chinese":{yMd:0}}}
