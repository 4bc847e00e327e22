export default {
kde:{
gregorian:{clocks:0},
skeletons:{hm:"h:mm a"},
"skeletons-chinese":{hm:0}}}
