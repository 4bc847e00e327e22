export default {
jv:{
gregorian:{glue:["{1} {0}","{1} {0}","{1}, {0}","{1}, {0}"],clocks:0},
buddhist:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.wide":0,"months.alone.abbreviated":0},
hebrew:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
cities:{"Europe/Kiev":0},
"skeletons-islamic":{Ed:0,GyMd:0,yyyyM:0}}}
