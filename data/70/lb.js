export default {
lb:{
gregorian:{clocks:0}}}
