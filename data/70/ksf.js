export default {
ksf:{
gregorian:{clocks:0}}}
