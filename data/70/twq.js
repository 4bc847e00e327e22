export default {
twq:{
gregorian:{"markers.abbreviated":["Subbaahi","Zaarikay b"],"markers.narrow":["Subbaahi","Zaarikay b"],clocks:0},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{hm:0,hms:0}}}
