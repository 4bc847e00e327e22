export default {
ast:{
gregorian:{clocks:0},
buddhist:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
cities:{"Europe/Kiev":0}}}
