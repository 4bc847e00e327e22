export default {
fi:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","H.mm","H.mm.ss","H.mm.ss v"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]}}}
