export default {
tk:{
skeletons:{GyMMM:"G y MMM",GyMMMEd:"G y MMM d, E",GyMMMd:"G y MMM d",GyMd:0},
"skeletons-generic":{GyMMM:0,GyMMMEd:0,GyMMMd:0,GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{LSL:0},
zoneNames:{GMT:"Grinwiç boýunça orta wagt",Yukon:0},
countries:{ME:"Montenegro",MM:"Mýanma (Burma)",MO:"Makau AAS Hytaý"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
