export default {
rn:{
gregorian:{clocks:0}}}
