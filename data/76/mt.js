export default {
mt:{
"skeletons-generic":{h:"~h a"}}}
