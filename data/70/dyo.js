export default {
dyo:{
gregorian:{clocks:0}}}
