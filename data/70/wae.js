export default {
wae:{
gregorian:{clocks:0},
skeletons:{h:"h a",hm:"h:mm a",hms:"h:mm:ss a",Ehm:0,Ehms:0,hmsv:0,hmv:0}}}
