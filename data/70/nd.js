export default {
nd:{
gregorian:{clocks:0}}}
