export default {
se:{
gregorian:{clocks:0}}}
