export default {
hr:{
roc:{"eras.wide":["prije R.O.C.","ROC"],"eras.abbreviated":["prije R.O.C.","ROC"],"eras.narrow":["prije R.O.C.","ROC"]},
skeletons:{GyM:"MM. y. G",GyMEd:"E, dd. MM. y., G",Hv:"HH 'h' v",h:0},
"skeletons-generic":{GyM:"M. y. G",GyMEd:"G dd. MM. y., E"},
"skeletons-chinese":{Hv:"HH'h' v"},
currencyNames:{XCG:"karipskih guldena|karipski gulden|karipska guldena",ZWG:"zimbabveanskih zlata|zimbabveansko zlato|zimbabveanska zlata"},
zoneNames:{Africa_Western:"zapadnoafričko vrijeme",Hawaii:"havajsko-aleutsko standardno vrijeme",Turkey:"tursko standardno vrijeme|tursko ljetno vrijeme|tursko vrijeme"},
cities:{"Africa/Lome":0,"America/Mexico_City":0,"Europe/Tirane":0},
countries:{CQ:"Sark",FO:"Farski Otoci"},
measures:{chain:null,"chain.short":null}}}
