export default {
et:{
gregorian:{"days.wide":["pühapäev","esmaspäev","teisipäev","kolmapäev","neljapäev","reede","laupäev"],"days.alone.wide":["pühapäev","esmaspäev","teisipäev","kolmapäev","neljapäev","reede","laupäev"]},
currencySymbols:{PHP:0},
currencyNames:{MGF:"Madagaskar franki|Madagaskar frank"},
zoneNames:{Norfolk:"Norfolki saarte standardaeg|Norfolki saarte suveaeg|Norfolki saarte aeg",Yukon:0},
countries:{GB:"Suurbritannia"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
