export default {
is:{
islamic:{"eras.wide":["eftir Hijra","BH"],"eras.abbreviated":["EH","BH"],"eras.narrow":["EH","BH"]},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"M/y G",GyMEd:"E, d/M/y G",GyMd:"d/M/y G",Hv:"HH'klst'. v",h:0},
"skeletons-generic":{GyM:"MM-y G",GyMEd:"E dd-MM-y G",GyMd:"d/M/y GGGGG"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencySymbols:{XCG:null},
currencyNames:{XCG:"Karíbahafsgyllini",ZWG:"simbabveskt gold"},
zoneNames:{Africa_Western:"Vestur-Afríkutími",Hawaii:"Staðaltími á Havaí og Aleúta"},
cities:{"Pacific/Enderbury":"Kanton-eyja"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
