export default {
fa:{
islamic:{"eras.wide":["هجری قمری","BH"],"eras.abbreviated":["ه‍.ق.","BH"],"eras.narrow":["ه‍.ق.","BH"]},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
currencyNames:{XCG:"گیلدر کارائیب",ZWG:"طلای زیمبابوه"},
zoneFormats:{gmtUnknownFormat:"گرینویچ+؟"},
zoneNames:{Africa_Western:"وقت غرب افریقا",Hawaii:"وقت عادی هاوایی‐الوشن",Turkey:"وقت عادی ترکیه|وقت تابستانی ترکیه|وقت ترکیه"},
cities:{"America/Coyhaique":"کویهایکیو","Pacific/Enderbury":"کانتون","Pacific/Kanton":0},
countries:{CQ:"سارک"},
measures:{chain:null,"chain.short":null}}}
