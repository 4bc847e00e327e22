export default {
saq:{
gregorian:{clocks:0}}}
