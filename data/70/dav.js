export default {
dav:{
gregorian:{"markers.abbreviated":["Luma lwa K","luma lwa p"],"markers.narrow":["Luma lwa K","luma lwa p"],clocks:0}}}
