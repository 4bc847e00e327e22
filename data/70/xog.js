export default {
xog:{
gregorian:{clocks:0}}}
