export default {
ms:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],glue:["{1} {0}","{1} {0}","{1}, {0}","{1}, {0}"],clocks:0},
buddhist:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.abbreviated":0},
coptic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
currencyNames:{BYN:"rubel lama Belarus",BYR:"Rubel Belarus"},
cities:{"Europe/Kiev":0},
countries:{SZ:"Swaziland"}},
ms_ID:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss. a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
japanese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
chinese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
