export default {
haw:{
"skeletons-generic":{h:"~h a"}}}
