export default {
su:{
"skeletons-generic":{h:"~h a"}}}
