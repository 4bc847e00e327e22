export default {
pl:{
"skeletons-generic":{h:"~h a"},
currencyNames:{LSL:"loti sotyjskiego|loti sotyjskie|loti sotyjskie|loti sotyjskich"},
zoneNames:{Kazakhstan:"czas Kazachstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"America/Kentucky/Monticello":0},
words:{day:{few:"{0} dni",many:"{0} dni",one:"{0} dzień",other:"{0} dnia"}}}}
