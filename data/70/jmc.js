export default {
jmc:{
gregorian:{clocks:0}}}
