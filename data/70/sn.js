export default {
sn:{
gregorian:{clocks:0}}}
