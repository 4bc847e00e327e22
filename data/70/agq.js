export default {
agq:{
gregorian:{clocks:0}}}
