export default {
am:{
islamic:{"months.wide":0,"months.alone.wide":0},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:"M/d/y GGGGG"},
cities:{"Pacific/Kanton":0}}}
