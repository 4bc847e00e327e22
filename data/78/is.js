export default {
is:{
islamic:{"eras.wide":["eftir Hijra","BH"],"eras.abbreviated":["EH","BH"],"eras.narrow":["EH","BH"]},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
currencySymbols:{XCG:null},
currencyNames:{XCG:"Karíbahafsgyllini",ZWG:"simbabveskt gold"},
zoneNames:{Africa_Western:"Vestur-Afríkutími",Hawaii:"Staðaltími á Havaí og Aleúta"},
cities:{"Pacific/Enderbury":"Kanton-eyja"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
