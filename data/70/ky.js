export default {
ky:{
gregorian:{clocks:0},
cities:{"Pacific/Kanton":0}}}
