export default {
hr:{
gregorian:{clocks:["hh:mm a","hh:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"hh:mm a",hms:"hh:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{h:"hh a"},
currencySymbols:{EUR:null},
zoneNames:{Brasilia:"brazilijsko standardno vrijeme|brazilijsko ljetno vrijeme|brazilijsko vrijeme"},
countries:{CK:"Cookovi Otoci",MQ:"Martinique"}}}
