export default {
sq:{
gregorian:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a, v","HH:mm","HH:mm:ss","HH:mm:ss, v"]},
islamic:{date:["EEEE, d MMM y G","d MMM y G","d MMM y G","d.M.y GGGGG"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
narrowCurrencySymbols:{EUR:"EUR"},
cities:{"Europe/Kiev":0},
measures:{grain:null,"grain.short":null}},
sq_MK:{
buddhist:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]}},
sq_XK:{
buddhist:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a, zzzz","h:mm:ss a, z","h:mm:ss a","h:mm a"]}}}
