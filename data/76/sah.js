export default {
sah:{
"skeletons-generic":{h:"~h a"},
zoneNames:{Choibalsan:0},
cities:{"Asia/Choibalsan":0}}}
