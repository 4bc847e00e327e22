export default {
cy:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{CAD:"doler Canada|ddoler Canada",EGP:"punt yr Aifft|bunt yr Aifft|||bunt yr Aifft",SDG:"punt Sudan|bunt Sudan|||bunt Sudan",SHP:"punt St. Helena|bunt St. Helena|||bunt St. Helena"},
zoneNames:{Bolivia:"Amser Bolivia",Cuba:"Amser Safonol Cuba|Amser Haf Cuba|Amser Cuba",Japan:"Amser Safonol Siapan|Amser Haf Siapan|Amser Siapan",Yukon:0},
cities:{"Europe/Moscow":"Moscfa","America/St_Barthelemy":0},
countries:{AZ:"Azerbaijan",GN:"Guinée",GQ:"Guinea Gyhydeddol",HK:"Hong Kong SAR Tseina",KP:"Gogledd Korea",KR:"De Korea",KZ:"Kazakstan",LT:"Lithuania",MO:"Macau RhGA Tsieina",TD:"Tchad",TJ:"Tajikistan",TM:"Turkmenistan",TN:"Tunisia"},
measures:{"furlong.short":{},grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
