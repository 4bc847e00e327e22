export default {
sl:{
gregorian:{"quarters.narrow":["1.","2.","3.","4."],"quarters.alone.narrow":["1.","2.","3.","4."],date:["EEEE, d. MMMM y","d. MMMM y","d. MMM y","d. M. yy"]},
skeletons:{EHm:"E, HH:mm",EHms:"E, HH:mm:ss",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,ms:0,y:0},
"skeletons-generic":{H:"~HH",d:"~d",EBhm:"E, h:mm B",EBhms:"E, h:mm:ss B",y:"y",EHm:0,EHms:0,Ehm:0,Ehms:0},
"skeletons-chinese":{EBhm:"E h:mm B",EBhms:"E h:mm:ss B"},
currencyNames:{SLE:"sieraleonskih leonov|sieraleonski leone|sieraleonski leoni||sieraleonska leona",SLL:"sieraleonskih leonov (1964—2022)|sieraleonski leone (1964—2022)|sieraleonski leoni (1964—2022)||sieraleonska leona (1964—2022)",XPF:"frankov CFP|frank CFP|franki CFP||franka CFP"},
zoneFormats:{gmtFormat:"GMT {0}"},
zoneNames:{Line_Islands:"Čas: Ekvatorski otoki"},
cities:{"America/Bahia_Banderas":"Bahia de Banderas","America/St_Barthelemy":"Sv. Bartolomej","America/St_Kitts":"Sv. Krištof","America/St_Lucia":"Sv. Lucija","America/St_Thomas":"Sv. Tomaž","America/St_Vincent":"Sv. Vincencij","Atlantic/St_Helena":"Sv. Helena","America/Cancun":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":{},"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null,"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
