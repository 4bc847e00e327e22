export default {
asa:{
gregorian:{clocks:0}}}
