export default {
sv:{
gregorian:{glue:0,clocks:0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
currencyNames:{BBD:"barbadisk dollar",BMD:"bermudisk dollar",JMD:"jamaicansk dollar|Jamaica-dollar",KYD:"caymansk dollar",SHP:"sankthelenskt pund",TWD:"taiwanesisk dollar",USD:"amerikansk dollar"},
cities:{"Europe/Kiev":0},
countries:{SZ:"Swaziland"},
measures:{yard:{one:"{0} engelsk yard",other:"{0} engelska yard"},mile:{one:"{0} engelsk mil",other:"{0} engelska mil"},"yard.short":{one:"{0} eng. yard",other:"{0} eng. yard"},"mile.short":{one:"{0} eng. mil",other:"{0} eng. mil"}}},
sv_FI:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
skeletons:{Ehm:"E h.mm a",Ehms:"E h.mm.ss a",hm:"h.mm a",hms:"h.mm.ss a",hmsv:"h.mm.ss a v",hmv:"h.mm a v"},
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",hm:"h:mm a",hms:"h:mm:ss a"}}}
