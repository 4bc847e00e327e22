export default {
or:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
measures:{stone:null,"stone.short":null,grain:0,"grain.short":0},
words:{"megabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
