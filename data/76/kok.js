export default {
kok:{
gregorian:{"markers.wide":["सकाळीं","सांजे"],"eras.narrow":["क्रि.आ.","क्रि.श."]},
skeletons:{MMMd:"d MMM",yMMM:"MMM, y",yMMMd:"d MMM, y"},
"skeletons-generic":{MMMd:0},
numbers:{"deva.nan":"0/0","deva.currencyFormat":"¤#,##,##0.00"},
zoneNames:{Kazakhstan:"कझाखस्तान वेळ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
kok_Deva:{
about:{parent:"kok"}},
kok_Deva_IN:{
about:{parent:"kok_Deva"}},
kok_Latn:{
gregorian:{"months.abbreviated":["Jan","Feb","Mar","Abr","Mai","Jun","Jul","Ago","Set","Otu","Nov","Dez"],"months.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"months.wide":["Janer","Febrer","Mars","Abril","Mai","Jun","Julai","Agost","Setembr","Otubr","Novembr","Dezembr"],"months.alone.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"months.alone.abbreviated":["Jan","Feb","Mar","Abr","Mai","Jun","Jul","Ago","Set","Otu","Nov","Dez"],"months.alone.wide":["Janer","Febrer","Mars","Abril","Mai","Jun","Julai","Agost","Setembr","Otubr","Novembr","Dezembr"],"days.abbreviated":["Ait","Som","Mon","Bud","Bre","Suk","Son"],"days.narrow":["A","S","M","B","B","S","S"],"days.short":["Ai","Sm","Mg","Bu","Br","Su","Sn"],"days.wide":["Aitar","Somar","Mongllar","Budhvar","Birestar","Sukrar","Sonvar"],"days.alone.narrow":["A","S","M","B","B","S","S"],"days.alone.abbreviated":["Ait","Som","Mon","Bud","Bre","Suk","Son"],"days.alone.short":["Ai","Sm","Mg","Bu","Br","Su","Sn"],"days.alone.wide":["Aitar","Somar","Mongllar","Budhvar","Birestar","Sukrar","Sonvar"],"quarters.abbreviated":["Timh1","Timh2","Timh3","Timh4"],"quarters.wide":["1lem timhoinallem","2rem timhoinallem","3rem timhoinallem","4tem timhoinallem"],"quarters.alone.abbreviated":["Timh1","Timh2","Timh3","Timh4"],"quarters.alone.wide":["1lem timhoinallem","2rem timhoinallem","3rem timhoinallem","4tem timhoinallem"],"eras.wide":["Krista Adim","Anno Domini"],"markers.wide":["sokallim","sanje"],"eras.abbreviated":["KA","AD"],"eras.narrow":["K","A"],time:["a h:mm:ss zzzz","a h:mm:ss z","a h:mm:ss","a h:mm"],date:["EEEE, d MMMM, y","d MMMM, y","d MMM, y","d-M-yy"],glue:["{1}, {0} 'vaztam'","{1}, {0} 'vaztam'","{1}, {0}","{1}, {0}"],clocks:["a h:mm","a h:mm:ss","a h:mm:ss v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
buddhist:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
japanese:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
roc:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
persian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
islamic:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
hebrew:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
coptic:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
ethiopic:{date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d-M-y GGGGG"]},
chinese:{"months.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
skeletons:{Bh:"B h",Bhm:"B h:mm",Bhms:"B h:mm:ss",EBhm:"E B h:mm",EBhms:"E B h:mm:ss",Ehm:"E a h:mm",Ehms:"E a h:mm:ss",Gy:"y G",GyMMM:"MMM y G",GyMMMEd:"E, d MMM, y G",GyMMMd:"d MMM, y G",GyMd:"d-M-y G",MEd:"dd-MM, E",MMMEd:"E, d MMM",MMMMd:"d MMMM",MMMd:"d MMM",Md:"d/M",h:"a h",hm:"a h:mm",hms:"a h:mm:ss",hmsv:"a h:mm:ss v",hmv:"a h:mm v",yM:"M-y",yMEd:"E, d-M-y",yMMM:"MMM y",yMMMEd:"E, d MMM, y",yMMMM:"MMMM y",yMMMd:"d MMM, y",yMd:"d-M-y",yQQQ:"QQQ y",yQQQQ:"QQQQ y"},
"skeletons-generic":{Bh:"~h B",Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",Ehm:"~E h:mm a",GyMd:"d-M-y GGGGG",MEd:"E, d-M",Md:"d-M",y:"y G",yyyy:"y G",yyyyM:"M-y GGGGG",yyyyMEd:"E, d-M-y GGGGG",yyyyMMM:"MMM y G",yyyyMMMEd:"E, d MMM, y G",yyyyMMMM:"MMMM y G",yyyyMMMd:"d MMM, y G",yyyyMd:"d-M-y GGGGG",yyyyQQQ:"QQQ y G",yyyyQQQQ:"QQQQ y G"},
"skeletons-chinese":{Gy:"r U",GyMMM:"r MMM",GyMMMEd:"r MMM d, E",GyMMMd:"r MMM d",MEd:"MM-dd, E",MMMEd:"MMM d, E",MMMMd:"MMMM d",MMMd:"MMM d",Md:"MM-dd",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",y:"r(U)",yyyy:"r(U)",yyyyM:"r-MM",yyyyMEd:"r-MM-dd, E",yyyyMMM:"r MMM",yyyyMMMEd:"r MMM d, E",yyyyMMMM:"r(U) MMMM",yyyyMMMd:"r MMM d",yyyyMd:"r-MM-dd",yyyyQQQ:"r(U) QQQ",yyyyQQQQ:"r(U) QQQQ"},
appended:{Q:"{0} ('timhoinallem': {1})",M:"{0} ('mhoino': {1})",w:"{0} ('suman': {1})",d:"{0} ('dis': {1})",H:"{0} ('vor': {1})",m:"{0} ('minut': {1})",s:"{0} ('sekond': {1})"},
numbers:{currencyFormat:"¤#,##,##0.00",decimalFormat:"#,##,##0.###",accountingFormat:"¤#,##,##0.00"},
compact:{short:["0hoz","","0lak","","0ko","","0obz","","0nikh","","","0hoz'.'nikh'.'"],long:["0 hozar","","0 lakh","","0 kotti","","0 obz","","0 nikhorv","","","0 hozar nikhorv"],currency:["¤0hoz","","¤0lak","","¤0ko","","¤0obz","","¤0nikh","","","¤0hoz'.'nikh'.'"]},
zoneFormats:{regionFormat:"{0} Vell"},
zoneNames:{GMT:"Greenwich Mean Time"},
countries:{CN:"Chin",CY:"Siprus",DE:"Jermon",EG:"Ejipt",ES:"Ispania",FR:"Frans",GR:"Gres",IN:"Bharot",IT:"Italia",LY:"Libia",MK:"Ut’tor Masedonia",RU:"Roxya"},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,inch:null,foot:null,yard:null,furlong:null,mile:null,gram:null,kilogram:null,ton:null,grain:null,ounce:null,pound:null,stone:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":null,"kilogram.short":null,"ton.short":null,"grain.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{now:"atam",year:{other:"{0} vorsam"},"year.past":{other:"{0} vorsam adim"},"year.future":{other:"{0} vorsanim"},month:{other:"{0} mhoine"},"month.past":{other:"{0} mhoine adim"},"month.future":{other:"{0} mhoineanim"},day:{other:"{0} dis"},"day.past":{other:"{0} dis adim"},"day.future":{other:"{0} disanim"},hour:{other:"{0} voram"},"hour.past":{other:"{0} voram adim"},"hour.future":{other:"{0} voranim"},minute:{other:"{0} mintam"},"minute.past":{other:"{0} mintam adim"},"minute.future":{other:"{0} mintanim"},second:{other:"{0} sekond"},"second.past":{other:"{0} sekond adim"},"second.future":{other:"{0} sekondanim"}},
rules:{hours:null},
about:{parent:"root"}},
kok_Latn_IN:{
about:{parent:"kok_Latn"}},
kok_IN:{
about:{parent:0}}}
