export default {
so:{
gregorian:{"months.alone.wide":["Jannaayo","Febraayo","Maarso","Abriil","May","Juun","Luuliyo","Ogost","Sebtembar","Oktoobar","Nofembar","Desembar"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],glue:["{1} 'ee' {0}","{1} 'ee' {0}","{1} 'ee' {0}","{1} {0}"],clocks:0},
buddhist:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{hmsv:"h:mm:ss a v"},
"skeletons-generic":{d:0}},
so_KE:{
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
