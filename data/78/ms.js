export default {
ms:{
roc:{"eras.wide":["Sebelum R.O.C","ROC"],"eras.narrow":["Sblm R.O.C","ROC"]},
islamic:{"eras.abbreviated":["H","BH"],"eras.narrow":["H","BH"]},
skeletons:{GyM:"M/y G",GyMEd:"E, d/M/y G",h:0},
"skeletons-generic":{GyMd:"d/M/y GGGGG"},
"skeletons-islamic":{GyMd:0},
"skeletons-chinese":{h:0},
currencyNames:{MMK:"Kyat Myanmar",XCG:"Guilder Caribbean",ZWG:"Emas Zimbabwe"},
zoneNames:{Africa_Western:"Waktu Afrika Barat",Hawaii:"Waktu Piawai Hawaii-Aleutian"},
cities:{"Pacific/Enderbury":"Pulau Canton"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
