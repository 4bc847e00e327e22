export default {
twq:{
gregorian:{"markers.abbreviated":["Subbaahi","Zaarikay b"],"markers.narrow":["Subbaahi","Zaarikay b"],clocks:0}}}
