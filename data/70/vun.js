export default {
vun:{
gregorian:{clocks:0}}}
