export default {
fa:{
islamic:{"eras.wide":["هجری قمری","BH"],"eras.abbreviated":["ه‍.ق.","BH"],"eras.narrow":["ه‍.ق.","BH"]},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"y/M G",GyMEd:"E، y/M/d G",Hv:"سHH v"},
"skeletons-chinese":{Hv:"HH'h' v"},
compact:{currency:["‎¤ 0 هزار","","","‎¤ 0 میلیون","","","‎¤ 0 میلیارد","","","‎¤ 0 تریلیون","",""]},
currencyNames:{XCG:"گیلدر کارائیب",ZWG:"طلای زیمبابوه"},
zoneFormats:{gmtUnknownFormat:"گرینویچ+؟"},
zoneNames:{Africa_Western:"وقت غرب افریقا",Hawaii:"وقت عادی هاوایی‐الوشن",Turkey:"وقت عادی ترکیه|وقت تابستانی ترکیه|وقت ترکیه"},
cities:{"America/Coyhaique":"کویهایکیو","Pacific/Enderbury":"کانتون","Pacific/Kanton":0},
countries:{CQ:"سارک"},
measures:{chain:null,"chain.short":null}}}
