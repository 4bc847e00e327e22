export default {
hu:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{CVE:"Cape Verde-i escudo",LSL:"Lesothoi loti"},
zoneNames:{"Etc/UTC":"Koordinált világidő|||UTC",Yukon:0},
countries:{CD:"Kongó - Kinshasa",CG:"Kongó - Brazzaville",PS:"Palesztin Terület"},
measures:{furlong:null,ton:{one:"{0} tonna",other:"{0} tonna"},"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
