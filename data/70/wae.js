export default {
wae:{
gregorian:{clocks:0}}}
