export default {
lag:{
gregorian:{clocks:0}}}
