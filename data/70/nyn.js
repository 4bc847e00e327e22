export default {
nyn:{
gregorian:{clocks:0}}}
