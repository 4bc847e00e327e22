export default {
hi:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,EHm:0,EHms:0,Ehm:0,Ehms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{Gy:"~G y",GyMMM:"~G y MMM",MMMMd:"~MMMM d",h:0,y:0,yyyy:0,yyyyMMMM:0},
"skeletons-chinese":{Gy:0,GyMMM:0,y:0,yyyy:0,yyyyMMMM:0},
currencyNames:{SLE:"सिएरा लियोनियन लियोन",SLL:"सिएरा लियोनियन लियोन (1964—2022)"},
cities:{"America/Ciudad_Juarez":"स्युदाद ह्वारेज़"},
countries:{TR:"तुर्किये"},
measures:{inch:{},yard:{one:"{0} यार्ड",other:"{0} गज़"},furlong:null,mile:{},ton:null,ounce:{},pound:{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
hi_Latn:{
gregorian:{date:["EEEE d MMMM, y","d MMMM, y","dd MMM, y","dd/MM/y"]},
buddhist:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
roc:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
persian:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
islamic:{"months.alone.abbreviated":0,"months.alone.wide":0},
coptic:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
ethiopic:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
indian:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Ciudad_Juarez":null,"America/Merida":null},
countries:{TR:"Turkiye"},
words:{"day.past":{one:"{0} din pahle",other:"{0} din pahle"}},
compact:{short:0,long:0,currency:0}}}
