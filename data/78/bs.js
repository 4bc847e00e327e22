export default {
bs:{
gregorian:{"months.narrow":["jan","feb","mar","apr","may","jun","jul","aug","sep","okt","nov","dec"]},
roc:{"eras.wide":["prije R.O.C.","ROC"],"eras.abbreviated":["prije R.O.C.","ROC"],"eras.narrow":["prije R.O.C.","ROC"]},
skeletons:{h:0},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"karipskih guldena|karipski gulden|karipska guldena",ZWG:"zimbabveanskih zlata|zimbabveansko zlato|zimbabveanska zlata"},
zoneNames:{Africa_Western:"Zapadnoafričko vrijeme",Hawaii:"Havajsko-aleućansko standardno vrijeme",Turkey:"Turska standardno vreme|Turska letnje računanje vremena|Turska vreme"},
cities:{"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
bs_Cyrl:{
islamic:{"eras.wide":["АХ","BH"],"eras.abbreviated":["АХ","BH"],"eras.narrow":["АХ","BH"]},
zoneNames:{Africa_Western:"Западно-афричко вријеме",Hawaii:"Хавајско-алеутско стандардно вријеме",Turkey:"Турска стандардно време|Турска летње рачунање времена|Турска време"},
cities:{"Pacific/Enderbury":0},
measures:{chain:null,"chain.short":null}}}
