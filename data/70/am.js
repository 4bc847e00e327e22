export default {
am:{
islamic:{"months.wide":0,"months.alone.wide":0},
cities:{"Pacific/Kanton":0}}}
