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
dangi:{glue:0}},
bs_Cyrl:{
gregorian:{"markers.abbreviated":["пре подне","поподне"],"markers.narrow":["пре подне","поподне"]}}}
