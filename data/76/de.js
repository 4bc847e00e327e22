export default {
de:{
"skeletons-generic":{h:"h 'Uhr' B",Bh:"h 'Uhr' B"},
"skeletons-chinese":{Bh:"h B",h:"h a"},
currencyNames:{SLL:"Sierra-leonische Leones (1964–2022)|Sierra-leonischer Leone (1964–2022)"},
zoneNames:{America_Mountain:"Rocky-Mountains-Normalzeit|Rocky-Mountains-Sommerzeit|Rocky-Mountains-Zeit",Kazakhstan:"Kasachische Zeit",Kyrgystan:"Kirgisische Zeit",Tajikistan:"Tadschikische Zeit",Turkmenistan:"Turkmenische Normalzeit|Turkmenische Sommerzeit|Turkmenistan-Zeit",Uzbekistan:"Usbekische Normalzeit|Usbekische Sommerzeit|Usbekische Zeit",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}},
de_LU:{
"skeletons-generic":{h:0}}}
