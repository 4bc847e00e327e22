export default {
hi:{
buddhist:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
indian:{date:["G EEEE, d MMMM y","G d MMMM y","G d MMM y","G d/M/y"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{BUK:0,TPE:0,VNN:0,XEU:0},
zoneNames:{"Pacific/Honolulu":0,Yukon:0},
cities:{"Asia/Macau":"मकाउ"},
countries:{SZ:"स्वाज़ीलैंड"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{month:{one:"{0} माह",other:"{0} माह"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
"skeletons-buddhist":{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,MMMMd:0,y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMd:0},
"skeletons-indian":{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,MMMMd:0,y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMd:0,yyyyMd:0}}}
