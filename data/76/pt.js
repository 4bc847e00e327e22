export default {
pt:{
"skeletons-chinese":{h:null},
zoneNames:{Kazakhstan:"Horário do Cazaquistão",Kazakhstan_Eastern:"Horário do Cazaquistão Oriental",Kazakhstan_Western:"Horário do Cazaquistão Ocidental",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Zaporozhye":0}},
pt_PT:{
zoneNames:{Kazakhstan:"Hora do Cazaquistão",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
