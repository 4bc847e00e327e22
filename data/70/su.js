export default {
su:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
countries:{ID:0}}}
