export default {
sq:{
skeletons:{GyMd:0},
"skeletons-generic":{MMdd:"",GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",MMdd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:"BYN",AFN:0,AMD:0,AZN:0},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
