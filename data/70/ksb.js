export default {
ksb:{
gregorian:{clocks:0}}}
