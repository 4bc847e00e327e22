export default {
ta:{
gregorian:{"quarters.abbreviated":["கா.1","கா.2","கா.3","கா.4"],"quarters.wide":["முதல் காலாண்டு","இரண்டாம் காலாண்டு","மூன்றாம் காலாண்டு","நான்காம் காலாண்டு"],"quarters.alone.abbreviated":["கா.1","கா.2","கா.3","கா.4"],"quarters.alone.wide":["முதல் காலாண்டு","இரண்டாம் காலாண்டு","மூன்றாம் காலாண்டு","நான்காம் காலாண்டு"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],"markers.wide":0,"markers.abbreviated":0,"markers.narrow":0,clocks:0},
skeletons:{MMMd:"d MMM",Ehm:0,Ehms:0,h:0,hm:0,hms:0,hmsv:0,hmv:0},
"skeletons-generic":{MMMd:0},
"skeletons-chinese":{h:0,hm:0,hms:0},
zoneNames:{Kazakhstan:"கஜகஸ்தான் நேரம்",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
ta_LK:{
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
chinese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
