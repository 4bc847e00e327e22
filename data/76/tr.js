export default {
tr:{
skeletons:{GyMd:"GGGGG dd.MM.y"},
"skeletons-generic":{GyMd:"d/M/y GGGGG"},
zoneNames:{Kazakhstan:"Kazakistan Saati",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
