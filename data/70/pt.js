export default {
pt:{
gregorian:{glue:0,clocks:0},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",GyMd:"d/M/y GGGGG",Md:"d/M",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",GyMd:"dd/MM/y GGGGG",Md:0},
cities:{"Europe/Kiev":0},
words:{byte:{one:"{0} bytes",other:"{0} bytes"}}},
pt_MO:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
pt_PT:{
gregorian:{glue:["{1} 'às' {0}","{1} 'às' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Md:"dd/MM"},
"skeletons-generic":{Md:"d/M"},
countries:{MF:0},
words:{byte:{one:"{0} byte",other:"{0} bytes"}}}}
