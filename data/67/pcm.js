export default {
pcm:{
skeletons:{Gy:"y G",GyMMM:"MMM y G",GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G"},
"skeletons-generic":{Gy:"G y",GyMMM:"G y MMM",GyMMMEd:"G y MMM d, E",GyMMMd:"G y MMM d"},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{XXX:"(mọní wé pípol nọ no)|Amaúnt dẹm raít fọ mọní wé pípol nọ no",LSL:0},
zoneNames:{Norfolk:"Nọ́rfọ́lk Aíland Fíksd Taim|Nọ́rfọ́lk Aíland Họ́t Sízin Taim|Nọ́rfọ́lk Aíland Taim",Yukon:0},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
