export default {
bs:{
gregorian:{clocks:["hh:mm a","hh:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
buddhist:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"hh:mm a",hms:"hh:mm:ss a",hmsv:"h:mm:ss a (v)",hmv:"h:mm a (v)"},
"skeletons-chinese":{h:0},
dangi:{glue:0},
"skeletons-japanese":{Gy:0,MEd:0,Md:0,y:0,yM:0,yMEd:0,yMMM:0,yMMMEd:0,yMMMd:0,yMd:0,yQQQ:0}},
bs_Cyrl:{
gregorian:{"markers.abbreviated":["пре подне","поподне"],"markers.narrow":["пре подне","поподне"]},
"skeletons-generic":{h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a"}}}
