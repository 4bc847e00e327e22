export default {
fil:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{GyM:"M/y G",GyMEd:"E, M/d/y G",h:0},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"Caribbean guilders|Caribbean guilder",ZWG:"Zimbabwean gold"},
zoneNames:{Africa_Western:"Oras sa Kanlurang Africa",Hawaii:"Standard na Oras sa Hawaii-Aleutian"},
cities:{"Pacific/Enderbury":"Canton Island"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
