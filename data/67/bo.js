export default {
bo:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
chinese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]}},
bo_IN:{
gregorian:{time:0},
buddhist:{time:0},
japanese:{time:0},
roc:{time:0},
persian:{time:0},
islamic:{time:0},
hebrew:{time:0},
coptic:{time:0},
ethiopic:{time:0},
indian:{time:0},
chinese:{time:0}}}
