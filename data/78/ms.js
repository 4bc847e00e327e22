export default {
ms:{
roc:{"eras.wide":["Sebelum R.O.C","ROC"],"eras.narrow":["Sblm R.O.C","ROC"]},
islamic:{"eras.abbreviated":["H","BH"],"eras.narrow":["H","BH"]},
currencyNames:{MMK:"Kyat Myanmar",XCG:"Guilder Caribbean",ZWG:"Emas Zimbabwe"},
zoneNames:{Africa_Western:"Waktu Afrika Barat",Hawaii:"Waktu Piawai Hawaii-Aleutian"},
cities:{"Pacific/Enderbury":"Pulau Canton"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
