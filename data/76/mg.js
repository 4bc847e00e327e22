export default {
mg:{
"skeletons-generic":{h:"~h a"}}}
