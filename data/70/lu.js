export default {
lu:{
gregorian:{clocks:0}}}
