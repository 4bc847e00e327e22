export default {
hr:{
roc:{"eras.wide":["prije R.O.C.","ROC"],"eras.abbreviated":["prije R.O.C.","ROC"],"eras.narrow":["prije R.O.C.","ROC"]},
currencyNames:{XCG:"karipskih guldena|karipski gulden|karipska guldena",ZWG:"zimbabveanskih zlata|zimbabveansko zlato|zimbabveanska zlata"},
zoneNames:{Africa_Western:"zapadnoafričko vrijeme",Hawaii:"havajsko-aleutsko standardno vrijeme",Turkey:"tursko standardno vrijeme|tursko ljetno vrijeme|tursko vrijeme"},
cities:{"Africa/Lome":0,"America/Mexico_City":0,"Europe/Tirane":0},
countries:{CQ:"Sark",FO:"Farski Otoci"},
measures:{chain:null,"chain.short":null}}}
