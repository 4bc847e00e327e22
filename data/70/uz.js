export default {
uz:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
persian:{"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
islamic:{"eras.wide":["Hijriy"],"eras.abbreviated":["Hijriy"],"eras.narrow":["Hijriy"]}},
uz_Cyrl:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]}}}
