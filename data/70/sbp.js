export default {
sbp:{
gregorian:{clocks:0}}}
