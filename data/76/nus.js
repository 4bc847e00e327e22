export default {
nus:{
"skeletons-chinese":{yMd:""}}}
