export default {
kln:{
gregorian:{clocks:0}}}
