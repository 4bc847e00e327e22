export default {
uz:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
persian:{"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
islamic:{"eras.wide":["Hijriy"],"eras.abbreviated":["Hijriy"],"eras.narrow":["Hijriy"]},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a (v)",hmv:"h:mm a (v)"},
numbers:{accountingFormat:"#,##0.00 ¤","arab.accountingFormat":null}},
uz_Cyrl:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a (v)",hmv:"h:mm a (v)"}}}
