export default {
dje:{
gregorian:{"markers.abbreviated":["Subbaahi","Zaarikay b"],"markers.narrow":["Subbaahi","Zaarikay b"],clocks:0}}}
