export default {
ckb:{
"skeletons-generic":{h:"~h a"},
"skeletons-chinese":{yMd:""}}}
