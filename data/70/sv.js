export default {
sv:{
gregorian:{glue:0,clocks:0},
currencyNames:{BBD:"barbadisk dollar",BMD:"bermudisk dollar",JMD:"jamaicansk dollar|Jamaica-dollar",KYD:"caymansk dollar",SHP:"sankthelenskt pund",TWD:"taiwanesisk dollar",USD:"amerikansk dollar"},
cities:{"Europe/Kiev":0},
countries:{SZ:"Swaziland"},
measures:{yard:{one:"{0} engelsk yard",other:"{0} engelska yard"},mile:{one:"{0} engelsk mil",other:"{0} engelska mil"},"yard.short":{one:"{0} eng. yard",other:"{0} eng. yard"},"mile.short":{one:"{0} eng. mil",other:"{0} eng. mil"}}},
sv_FI:{
gregorian:{clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]}}}
