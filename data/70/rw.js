export default {
rw:{
gregorian:{clocks:0}}}
