export default {
guz:{
gregorian:{clocks:0}}}
