export default {
bem:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],clocks:0},
skeletons:{hm:"h:mm a"},
"skeletons-chinese":{hm:0}}}
