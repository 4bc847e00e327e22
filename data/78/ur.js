export default {
ur:{
gregorian:{"periods.narrow":{afternoon1:"دوپہر",afternoon2:"سہ پہر",evening1:"شام",midnight:"نصف شب",morning1:"صبح",night1:"رات"}},
islamic:{"eras.wide":["ہجری","BH"],"eras.abbreviated":["ہجری","BH"],"eras.narrow":["ہجری","BH"]},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"M/y G",GyMEd:"E، d/M/y G"},
"skeletons-generic":{GyMEd:"E, d/M/y G",EBh:"h E B"},
"skeletons-islamic":{GyMEd:"E، d/M/y G"},
"skeletons-chinese":{EBh:"E h B"},
compact:{currency:["¤0 ہزار","","¤0 لاکھ","","¤0 کروڑ","","¤0 ارب","","¤0 کھرب","","¤00 ٹریلین",""]},
currencyNames:{ARS:"ارجنٹائن پیسو",CLP:"چلین پیسو",COP:"کولمبین پیسو",MXN:"میکسیکی پیسو",PHP:"فلپائنی پیسو",XCG:"کیریبین گلڈرز|کیریبین گلڈر",ZWG:"زمبابوے گولڈ"},
zoneNames:{Africa_Western:"مغربی افریقہ ٹائم",Hawaii:"ہوائی الیوٹیئن اسٹینڈرڈ ٹائم"},
cities:{"America/Coyhaique":"کویائیکے","Pacific/Enderbury":"کانٹن","Pacific/Kanton":0},
countries:{CQ:"سارک"},
measures:{chain:null,"chain.short":null}},
ur_IN:{
numbers:{"arabext.currencyFormat":0}}}
