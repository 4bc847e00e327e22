export default {
rof:{
gregorian:{clocks:0}}}
