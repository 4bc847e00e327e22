export default {
mas:{
gregorian:{clocks:0}}}
