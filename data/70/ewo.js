export default {
ewo:{
gregorian:{clocks:0},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{hm:0,hms:0}}}
