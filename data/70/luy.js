export default {
luy:{
gregorian:{clocks:0}}}
