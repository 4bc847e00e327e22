export default {
ja:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{yMd:"U年M月d日",GyMd:0,GyMMMM:0,GyMMMMEd:0,GyMMMMd:0,yyyyMMMMEd:0,yyyyMMMMd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AWG:"アルバ ギルダー"},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
