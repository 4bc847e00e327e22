export default {
af:{
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Bolivia:"Bolivia-tyd",Guyana:"Guyana-tyd",Irkutsk:"Irkutsk-standaardtyd|Irkutsk-somertyd|Irkutsk-tyd",Yukon:0},
cities:{"Asia/Irkutsk":0},
countries:{CN:"Sjina",HK:"Hongkong SAS Sjina",MO:"Macau SAS Sjina",PS:"Palestynse gebiede",SJ:"Svalbard en Jan Mayen"},
measures:{furlong:null,stone:null,"furlong.short":null,"ounce.short":{one:"{0} oz.",other:"{0} oz."},"stone.short":null,grain:0,"grain.short":0}}}
