export default {
ta:{
gregorian:{glue:["{1} ’அன்று’ {0}","{1} ’அன்று’ {0}","{1}, {0}","{1}, {0}"]},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LSL:"லெசோதோ லோட்டி"},
zoneNames:{Norfolk:"நார்ஃபோக் தீவு நிலையான நேரம்|நார்ஃபோக் தீவு கோடை நேரம்|நார்ஃபோக் தீவு நேரம்",Yukon:0},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
