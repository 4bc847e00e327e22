export default {
fo:{
gregorian:{clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Europe/Kiev":0}}}
