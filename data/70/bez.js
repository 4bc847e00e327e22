export default {
bez:{
gregorian:{clocks:0}}}
