export default {
nl:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMMM:0,GyMMMMEd:0,GyMMMMd:0,yyyyMMMMEd:0,yyyyMMMMd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
currencyNames:{BYN:"Wit-Russische roebel"},
zoneNames:{"Etc/UTC":"Gecoördineerde wereldtijd|||UTC",Yukon:0},
cities:{"Asia/Phnom_Penh":"Phnom-Penh"},
countries:{SZ:"eSwatini"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
