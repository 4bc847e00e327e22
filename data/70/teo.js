export default {
teo:{
gregorian:{clocks:0}}}
