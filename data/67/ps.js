export default {
ps:{
skeletons:{GyMd:0},
"skeletons-generic":{Bh:0,GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencyNames:{LSL:0,MOP:0,SSP:0,TND:0},
zoneNames:{Europe_Central:"د مرکزي اروپا معیاري وخت|وسطي اروپايي د اوړي وخت|مرکزي اروپايي وخت",Norfolk:"د نورفکاس ټاپو معياري وخت|د نورفکاس ټاپو اوړي وخت|د نورفکاس ټاپو وخت",Yekaterinburg:"د ياکيټرنبرګ معياري وخت|د ياکټرنبرګ د اوړي وخت|د ياکيټرنبرګ وخت",Yukon:0},
cities:{"Europe/Astrakhan":"آسترخان"},
countries:{AS:"امریکایی سمو",GP:"ګالډیپ",GQ:"استوایی ګینه",IO:"د بريتانوي هند سمندري سيمه",MO:"مکاو سار چین",NE:"نیجر",PS:"فلسطين سيمې",WS:"ساموا",XB:"جعلي بيدي"},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
"skeletons-islamic":{GyMd:0},
narrowCurrencySymbols:{BYN:0}},
ps_PK:{
measures:{furlong:0,"furlong.short":0}}}
