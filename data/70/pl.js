export default {
pl:{
gregorian:{clocks:0}}}
