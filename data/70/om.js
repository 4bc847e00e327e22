export default {
om:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],clocks:0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"}},
om_KE:{
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
