export default {
nmg:{
gregorian:{clocks:0}}}
