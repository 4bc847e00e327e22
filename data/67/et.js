export default {
et:{
gregorian:{"days.wide":["pühapäev","esmaspäev","teisipäev","kolmapäev","neljapäev","reede","laupäev"],"days.alone.wide":["pühapäev","esmaspäev","teisipäev","kolmapäev","neljapäev","reede","laupäev"]},
skeletons:{GyMd:0},
"skeletons-generic":{Hms:"H:mm.ss",hms:"h:mm.ss a",mmss:"mm.ss",ms:"mm.ss"},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",hms:"h:mm:ss a",ms:"mm:ss",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0 tuh","","","0 mln","","","0 mld","","","0 trl","",""]},
currencySymbols:{PHP:0},
currencyNames:{MGF:"Madagaskar franki|Madagaskar frank"},
zoneNames:{Norfolk:"Norfolki saarte standardaeg|Norfolki saarte suveaeg|Norfolki saarte aeg",Yukon:0},
countries:{GB:"Suurbritannia"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
