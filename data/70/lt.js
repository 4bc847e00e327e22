export default {
lt:{
gregorian:{"markers.narrow":["pr. p.","pop."],clocks:["hh:mm a","hh:mm:ss a","hh:mm:ss a; v","HH:mm","HH:mm:ss","HH:mm:ss; v"]},
skeletons:{Ehm:"hh:mm a, E",Ehms:"hh:mm:ss a, E",h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a",hmsv:"hh:mm:ss a; v",hmv:"hh:mm a; v",GyMd:0},
"skeletons-generic":{Ehm:"h:mm a, E",Ehms:"h:mm:ss a, E",h:"h a",hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{h:0,hm:0,hms:0}}}
