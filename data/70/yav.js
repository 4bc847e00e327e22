export default {
yav:{
gregorian:{clocks:0}}}
