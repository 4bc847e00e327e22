export default {
su:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
countries:{ID:0}}}
