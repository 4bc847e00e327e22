export default {
mua:{
gregorian:{clocks:0}}}
