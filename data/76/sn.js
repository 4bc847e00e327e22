export default {
sn:{
"skeletons-generic":{h:"~h a"}}}
