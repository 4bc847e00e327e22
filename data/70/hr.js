export default {
hr:{
gregorian:{clocks:["hh:mm a","hh:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
currencySymbols:{EUR:null},
zoneNames:{Brasilia:"brazilijsko standardno vrijeme|brazilijsko ljetno vrijeme|brazilijsko vrijeme"},
countries:{CK:"Cookovi Otoci",MQ:"Martinique"}}}
