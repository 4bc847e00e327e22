export default {
mas:{
gregorian:{clocks:0},
skeletons:{hm:"h:mm a"},
"skeletons-chinese":{hm:0}}}
