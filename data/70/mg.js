export default {
mg:{
gregorian:{clocks:0}}}
