export default {
ar:{
roc:{"eras.wide":["BROC","جمهورية الصي"],"eras.abbreviated":["BROC","جمهورية الصي"],"eras.narrow":["BROC","جمهورية الصي"]},
islamic:{"eras.wide":["هـ","BH"],"eras.abbreviated":["هـ","BH"],"eras.narrow":["هـ","BH"]},
currencyNames:{XCG:"غيلدر كاريبي",ZWG:"ذهب زيمبابوي"},
zoneFormats:{gmtUnknownFormat:"غرينتش+?"},
zoneNames:{Africa_Western:"توقيت غرب أفريقيا",Gulf:"توقيت الخليج",Hawaii:"توقيت هاواي ألوتيان الرسمي"},
cities:{"America/Coyhaique":"كويهايكيو","Pacific/Enderbury":"كانتون","Pacific/Kanton":0},
countries:{CQ:"سارك"},
measures:{chain:null,"chain.short":null}}}
