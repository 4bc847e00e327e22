export default {
bg:{
gregorian:{time:["H:mm:ss zzzz","H:mm:ss z","H:mm:ss","H:mm"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","HH:mm:ss v"]},
skeletons:{Bh:"h B",Bhm:"h:mm B",Bhms:"h:mm:ss B",EBhm:"E, h:mm B",EBhms:"E, h:mm:ss B",EHm:"E, HH:mm",EHms:"E, H:mm:ss",Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",H:"H",Hm:"H:mm",Hms:"H:mm:ss",Hmsv:"HH:mm:ss v",Hmv:"HH:mm v",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",GyMd:0},
"skeletons-generic":{Bh:"h 'ч'. B",Bhm:"h:mm 'ч'. B",Bhms:"h:mm:ss 'ч'. B",EBhm:"E, h:mm 'ч'. B",EBhms:"E, h:mm:ss 'ч'. B",EHm:"E, HH:mm 'ч'.",EHms:"E, HH:mm:ss 'ч'.",Ehm:"E, h:mm 'ч'. a",Ehms:"E, h:mm:ss 'ч'. a",H:"HH",Hm:"HH:mm",Hms:"HH:mm:ss",hm:"h:mm 'ч'. a",hms:"h:mm:ss 'ч'. a"},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMM:"",GyMMMMEd:"",GyMMMMd:"",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMMEd:"",yyyyMMMMd:"",H:0,Hm:0,Hms:0,h:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:"BYN",AFN:0,AMD:0,AZN:0,GHS:0},
currencyNames:{CNH:"китайски ренминби юан (offshore)",FKP:"фолклендски лири|фолклендска лира",MDL:"молдовски леу|молдовско леу",MMK:"мианмарски кията|мианмарски кият",MWK:"малавийски квачи|малавийска квача",UAH:"украински хривни|украинска хривня"},
zoneNames:{Yukon:0},
cities:{"Etc/Unknown":"неизвестен"},
countries:{TL:"Източен Тимор"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
