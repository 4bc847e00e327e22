export default {
lb:{
"skeletons-generic":{h:"~h a"},
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
