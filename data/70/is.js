export default {
is:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","v – HH:mm:ss"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a"},
"skeletons-chinese":{h:0,hm:0,hms:0},
currencySymbols:{ISK:0},
narrowCurrencySymbols:{DKK:0,ISK:0,NOK:0,SEK:0},
currencyNames:{CNH:"kínverskt júan (utan heimalands)",FJD:"fidjeyskir dalir|fidjeyskur dalur"},
zoneNames:{East_Timor:"Tíminn á Tímor-Leste",Omsk:"Staðaltími í Omsk|Sumartími í Omsk|Tíminn í Omsk",Yakutsk:"Staðaltími í Yakutsk|Sumartími í Yakutsk|Tíminn í Yakutsk",Yukon:0},
cities:{"Pacific/Fiji":"Fidjí"},
words:{"kilobyte.binary":"k´íbí{0}",petabyte:{one:"{0} petabæt",other:"{0} petabæt"}},
rules:{cardinal:{one:"t = 0 and i % 10 = 1 and i % 100 != 11 or t != 0"}}}}
