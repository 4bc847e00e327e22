export default {
mgh:{
gregorian:{clocks:0}}}
