export default {
smn:{
"skeletons-generic":{h:"~h a"}}}
