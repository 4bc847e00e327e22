export default {
to:{
gregorian:{"months.narrow":["S","F","M","E","M","S","S","A","S","O","N","T"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],clocks:0},
cities:{"Europe/Kiev":0}}}
