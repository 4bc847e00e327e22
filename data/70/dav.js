export default {
dav:{
gregorian:{"markers.abbreviated":["Luma lwa K","luma lwa p"],"markers.narrow":["Luma lwa K","luma lwa p"],clocks:0},
skeletons:{hm:"h:mm a"},
"skeletons-chinese":{hm:0}}}
