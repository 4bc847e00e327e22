export default {
el:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],glue:["{1} - {0}","{1} - {0}","{1}, {0}","{1}, {0}"],clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0},
countries:{NL:"Ολλανδία"}}}
