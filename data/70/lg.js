export default {
lg:{
gregorian:{clocks:0}}}
