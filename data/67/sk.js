export default {
sk:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMMd:"",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMMd:""},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
zoneNames:{Yukon:0},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
