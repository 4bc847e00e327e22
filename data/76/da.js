export default {
da:{
zoneNames:{Kazakhstan:"Kasakhstansk tid",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0},
measures:{mile:{one:"{0} mile",other:"{0} miles"}}}}
