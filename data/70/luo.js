export default {
luo:{
gregorian:{clocks:0}}}
