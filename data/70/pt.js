export default {
pt:{
gregorian:{glue:0,clocks:0},
cities:{"Europe/Kiev":0},
words:{byte:{one:"{0} bytes",other:"{0} bytes"}}},
pt_MO:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
pt_PT:{
gregorian:{glue:["{1} 'às' {0}","{1} 'às' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
countries:{MF:0},
words:{byte:{one:"{0} byte",other:"{0} bytes"}}}}
