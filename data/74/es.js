export default {
es:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",H:"~HH",Hm:"~HH:mm",Hms:"~HH:mm:ss"},
currencyNames:{SLE:"leonas|leona",SLL:"leonas (1964—2022)|leona (1964—2022)"},
cities:{"America/Asuncion":0,"America/Bahia_Banderas":0,"America/Cancun":0,"America/Merida":0},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
es_419:{
gregorian:{"markers.wide":["a.m.","p.m."],"markers.abbreviated":["a.m.","p.m."],"markers.narrow":["a.m.","p.m."],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{"months.alone.abbreviated":["Tishri","Heshvan","Kislev","Tevet","Shevat","Adar I","Adar","Nisan","Iyar","Sivan","Tamuz","Av","Elul","Adar II"]},
chinese:{glue:0},
"skeletons-generic":{H:0,Hm:0,Hms:0},
numbers:{percentFormat:"#,##0%","arab.percentFormat":null},
countries:{GS:"Islas Georgia del Sur y Sándwich del Sur",RO:"Rumania",SA:"Arabia Saudita",TL:"Timor Oriental",TA:0},
measures:{"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"furlong.short":0,"mile.short":0,"kilogram.short":0,"ounce.short":0,"pound.short":0},
words:{"byte.short":{one:"{0} byte",other:"{0} byte"}}},
es_AR:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],"periods.wide":0},
countries:{TL:"Timor-Leste",TA:0}},
es_BO:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
countries:{TL:"Timor-Leste",TA:0}},
es_BR:{
gregorian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_BZ:{
gregorian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_CL:{
gregorian:{"days.alone.short":["do","lu","ma","mi","ju","vi","sá"],"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
numbers:{accountingFormat:"¤#,##0.00;¤-#,##0.00"},
countries:{TL:"Timor-Leste",TA:0}},
es_CO:{
gregorian:{"days.narrow":["D","L","M","m","J","V","S"],"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],time:0},
"skeletons-generic":{H:0,Hm:0,Hms:0},
numbers:{accountingFormat:"¤ #,##0.00"},
countries:{TL:"Timor-Leste",TA:0}},
es_CR:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
countries:{TL:"Timor-Leste",TA:0}},
es_DO:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],time:0},
countries:{TL:"Timor-Leste",TA:0}},
es_EC:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
numbers:{accountingFormat:"¤#,##0.00;¤-#,##0.00"},
countries:{TL:"Timor-Leste",TA:0}},
es_GQ:{
numbers:{accountingFormat:"¤#,##0.00","arab.accountingFormat":"#,##0.00 ¤"}},
es_GT:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
countries:{TL:"Timor-Leste",TA:0}},
es_HN:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
countries:{TL:"Timor-Leste",TA:0}},
es_MX:{
gregorian:{"months.abbreviated":["ene","feb","mar","abr","may","jun","jul","ago","sep","oct","nov","dic"],"months.alone.abbreviated":["ene","feb","mar","abr","may","jun","jul","ago","sep","oct","nov","dic"],"markers.narrow":["a. m.","p. m."],"quarters.wide":0,"quarters.alone.narrow":0,"quarters.alone.wide":0,"periods.narrow":0},
"skeletons-generic":{EHm:0,EHms:0},
countries:{RO:0,SA:0,TA:0},
words:{"byte.short":{one:"{0} B",other:"{0} byte"}},
numbers:{percentFormat:0,"arab.percentFormat":0}},
es_NI:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
countries:{TL:"Timor-Leste",TA:0}},
es_PA:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],"periods.wide":0,time:0},
countries:{TL:"Timor-Leste",TA:0}},
es_PE:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
numbers:{accountingFormat:"¤ #,##0.00"},
countries:{TL:"Timor-Leste",TA:0}},
es_PR:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],time:0}},
es_PY:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
numbers:{accountingFormat:"¤ #,##0.00;¤ -#,##0.00"},
countries:{TL:"Timor-Leste",TA:0}},
es_SV:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]}},
es_US:{
gregorian:{time:0},
"skeletons-generic":{EHm:0,EHms:0},
countries:{TA:0},
measures:{"furlong.short":{}},
buddhist:{time:0},
roc:{time:0},
persian:{time:0},
islamic:{time:0},
hebrew:{time:0},
coptic:{time:0},
ethiopic:{time:0},
indian:{time:0}},
es_UY:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]}},
es_VE:{
gregorian:{"markers.wide":["a. m.","p. m."],"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],time:0},
numbers:{accountingFormat:"¤#,##0.00;¤-#,##0.00"},
countries:{TL:"Timor-Leste",TA:0},
buddhist:{time:0},
roc:{time:0},
persian:{time:0},
islamic:{time:0},
hebrew:{time:0},
coptic:{time:0},
ethiopic:{time:0},
indian:{time:0}}}
