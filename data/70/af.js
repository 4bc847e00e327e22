export default {
af:{
gregorian:{glue:0,clocks:0},
buddhist:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E hh:mm a",Ehms:"E hh:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{hm:"hh:mm a",hms:"hh:mm:ss a"},
"skeletons-chinese":{h:0},
compact:{currency:["¤0 k","","","¤0 m","","","¤0 mjd","","","¤0 bn","",""]}},
af_NA:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
