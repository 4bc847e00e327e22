export default {
ml:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Norfolk:"നോർഫാക്ക് ദ്വീപുകൾ സ്റ്റാൻഡേർഡ് സമയം|നോർഫാക്ക് ദ്വീപുകൾ ഡേലൈറ്റ് സമയം|നോർഫാക്ക് ദ്വീപുകൾ സമയം",Yukon:0},
countries:{MO:"മക്കാവു (SAR) ചൈന",SZ:"സ്വാസിലാന്റ്"},
measures:{grain:0,"grain.short":0},
words:{"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
