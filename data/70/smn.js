export default {
smn:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","H.mm","H.mm.ss","H.mm.ss v"]},
countries:{CD:0,CG:0}}}
