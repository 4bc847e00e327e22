export default {
su:{
skeletons:{h:0},
"skeletons-generic":{GyMd:"~G y-MM-dd",h:0}}}
