export default {
ast:{
gregorian:{clocks:0},
buddhist:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Europe/Kiev":0}}}
