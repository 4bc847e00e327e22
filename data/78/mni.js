export default {
mni:{
"skeletons-generic":{GyMd:"~G y-MM-dd"}}}
