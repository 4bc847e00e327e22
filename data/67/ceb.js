export default {
ceb:{
gregorian:{"months.abbreviated":["En","Peb","Mar","Apr","May","Hun","Hul","Ag","Set","Okt","Nob","Dis"],"eras.abbreviated":["BC","KP"],"eras.narrow":["BC","KP"]},
skeletons:{Gy:"G y",GyMd:0},
"skeletons-generic":{Gy:"y G"},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
numbers:{percentFormat:"#,#0%","arab.percentFormat":"#,##0%"},
currencySymbols:{PHP:"₱"},
currencyNames:{XXX:"(wala nahibaluan nga currency)|(wala nahibaluan nga yunit sa currency)",LSL:0},
zoneNames:{Arabian:"Tamdanang Oras sa Arabia|Oras sa Adlawan sa Arabia|Oras sa Arabia",China:"Tamdanang Oras sa China|Oras sa Adlawan sa China|Oras sa China",Iran:"Tamdanang Oras sa Iran|Oras sa Adlawan sa Iran|Oras sa Iran",Israel:"Tamdanang Oras sa Israel|Oras sa Adlawan sa Israel|Oras sa Israel",Korea:"Tamdanang Oras sa Korea|Oras sa Adlawan sa Korea|Oras sa Korea",Taipei:"Tamdanang Oras sa Taipei|Oras sa Adlawan sa Taipei|Oras sa Taipei",Yukon:0},
cities:{"Asia/Saigon":0},
countries:{ES:"Spain",UN:"United Nations"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
