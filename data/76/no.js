export default {
no:{
"skeletons-chinese":{h:null},
currencyNames:{SLE:"sierraleonske leoner|sierraleonsk leone",SLL:"sierraleonske leoner (1964–2022)|sierraleonsk leone (1964–2022)"},
zoneNames:{Kazakhstan:"kasakhstansk tid",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
