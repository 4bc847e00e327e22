export default {
gd:{
gregorian:{clocks:["h:mma","h:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"],glue:0},
japanese:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} 'aig' {0}","{1} 'aig' {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehms:"E h:mm:ss a",GyMd:"d/M/y GGGGG",hms:"h:mm:ss a",hmsv:"h:mm:ss a v"},
"skeletons-generic":{GyMd:0},
currencyNames:{SLE:0,VED:0},
cities:{"Europe/Kiev":0}}}
