export default {
kde:{
gregorian:{clocks:0}}}
