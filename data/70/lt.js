export default {
lt:{
gregorian:{"markers.narrow":["pr. p.","pop."],clocks:["hh:mm a","hh:mm:ss a","hh:mm:ss a; v","HH:mm","HH:mm:ss","HH:mm:ss; v"]}}}
