export default {
fo:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{BGN:"Bulgaria lev",BYN:"Hvítarussland ruble",CAD:"Kanada dollarar|Kanada dollari",CZK:"Kekkia koruna",HUF:"Ungarn forint",MDL:"Moldova leu",PLN:"Pólland zloty"},
zoneNames:{"Europe/London":"|Stóra Bretland summartíð",Norfolk:"Norfolksoyggj vanlig tíð|Norfolksoyggj summartíð|Norfolksoyggj tíð"},
countries:{MK:0},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
