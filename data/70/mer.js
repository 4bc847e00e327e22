export default {
mer:{
gregorian:{clocks:0}}}
