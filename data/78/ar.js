export default {
ar:{
roc:{"eras.wide":["BROC","جمهورية الصي"],"eras.abbreviated":["BROC","جمهورية الصي"],"eras.narrow":["BROC","جمهورية الصي"]},
islamic:{"eras.wide":["هـ","BH"],"eras.abbreviated":["هـ","BH"],"eras.narrow":["هـ","BH"]},
skeletons:{GyM:"MM، y G",GyMEd:"E d/M/y G"},
"skeletons-generic":{GyM:"~G y-MM",GyMEd:"E، M/d/y G"},
"skeletons-islamic":{GyMEd:"E، y/M/d G",GyM:"y-MM G"},
compact:{currency:["few=‏0 آلاف ¤|‏0 ألف ¤","‏00 ألف ¤","","‏0 مليون ¤","","","‏0 مليار ¤","","","‏0 ترليون ¤","",""]},
currencyNames:{XCG:"غيلدر كاريبي",ZWG:"ذهب زيمبابوي"},
zoneFormats:{gmtUnknownFormat:"غرينتش+?"},
zoneNames:{Africa_Western:"توقيت غرب أفريقيا",Gulf:"توقيت الخليج",Hawaii:"توقيت هاواي ألوتيان الرسمي"},
cities:{"America/Coyhaique":"كويهايكيو","Pacific/Enderbury":"كانتون","Pacific/Kanton":0},
countries:{CQ:"سارك"},
measures:{chain:null,"chain.short":null}}}
