export default {
nus:{
gregorian:{time:["zzzz h:mm:ss a","z h:mm:ss a","h:mm:ss a","h:mm a"],clocks:0},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{hm:0,hms:0}}}
