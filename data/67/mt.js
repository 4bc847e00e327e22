export default {
mt:{
"skeletons-chinese":{yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencyNames:{PHP:"PHP"},
countries:{FM:"Mikroneżja",IS:"l-iżlanda",SA:"l-Arabia Sawdija",SZ:"is-Swaziland"},
measures:{grain:0,"grain.short":0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0}}}
