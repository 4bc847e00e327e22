export default {
dua:{
gregorian:{clocks:0}}}
