export default {
ebu:{
gregorian:{clocks:0}}}
