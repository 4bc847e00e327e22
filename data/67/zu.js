export default {
zu:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{CNH:0},
zoneNames:{Yukon:0},
countries:{EZ:0},
measures:{grain:0,"grain.short":0}}}
