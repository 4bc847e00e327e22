export default {
fy:{
"skeletons-chinese":{h:null},
zoneNames:{Choibalsan:0,Macquarie:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
