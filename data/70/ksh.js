export default {
ksh:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","HH:mm:ss v"]},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{hm:0,hms:0}}}
