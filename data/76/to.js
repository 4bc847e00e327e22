export default {
to:{
"skeletons-chinese":{yMd:""},
zoneNames:{Kazakhstan:"houa fakakasakitani",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Pacific/Noumea":"Numea","Europe/Uzhgorod":0,"Pacific/Johnston":0}}}
