export default {
ln:{
gregorian:{clocks:0}}}
