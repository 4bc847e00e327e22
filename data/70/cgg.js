export default {
cgg:{
gregorian:{clocks:0}}}
