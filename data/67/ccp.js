export default {
ccp:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
measures:{grain:0,"grain.short":0}}}
