export default {
rwk:{
gregorian:{clocks:0}}}
