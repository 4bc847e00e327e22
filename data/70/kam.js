export default {
kam:{
gregorian:{clocks:0}}}
