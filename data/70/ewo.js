export default {
ewo:{
gregorian:{clocks:0}}}
