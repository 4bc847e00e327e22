export default {
cs:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMMEd:"",GyMMMMd:"",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMMEd:"",yyyyMMMMd:""},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
zoneNames:{Yukon:0},
countries:{SZ:"Svazijsko"},
measures:{ton:{few:"{0} tuny",many:"{0} tuny",one:"{0} tuna",other:"{0} tun"},"ton.short":{few:"{0} t",many:"{0} t",one:"{0} t",other:"{0} t"},grain:0,"grain.short":0},
words:{day:{few:"{0} dny",many:"{0} dne",one:"{0} den",other:"{0} dní"},"byte.short":{few:"{0} bajty",many:"{0} bajtu",one:"{0} bajt",other:"{0} bajtů"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
