export default {
fi:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","H.mm","H.mm.ss","H.mm.ss v"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h.mm a",Ehms:"E h.mm.ss a",h:"h a",hm:"h.mm a",hms:"h.mm.ss a",hmsv:"h.mm.ss a v",hmv:"h.mm a v"},
"skeletons-chinese":{h:0}}}
