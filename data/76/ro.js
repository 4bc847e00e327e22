export default {
ro:{
zoneNames:{Kazakhstan:"Ora din Kazahstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
