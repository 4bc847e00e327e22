export default {
ksh:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","HH:mm:ss v"]}}}
