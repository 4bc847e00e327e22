export default {
ki:{
gregorian:{clocks:0}}}
