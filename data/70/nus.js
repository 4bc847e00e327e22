export default {
nus:{
gregorian:{time:["zzzz h:mm:ss a","z h:mm:ss a","h:mm:ss a","h:mm a"],clocks:0}}}
