export default {
sv:{
zoneNames:{Kazakhstan:"kazakstansk tid",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Mexico_City":0,"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
