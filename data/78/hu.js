export default {
hu:{
gregorian:{"periods.narrow":{afternoon1:"délután",evening1:"este",midnight:"éjfél",morning1:"reggel",morning2:"de.",night1:"éjjel",night2:"hajnal",noon:"dél"}},
roc:{"eras.wide":["R.O.C. előtt","ROC"],"eras.abbreviated":["R.O.C. előtt","ROC"],"eras.narrow":["R.O.C. előtt","ROC"]},
islamic:{"eras.wide":["MF","BH"],"eras.abbreviated":["MF","BH"],"eras.narrow":["MF","BH"]},
skeletons:{EBh:"E B h",Eh:"E a h",GyM:"G y. MM.",GyMEd:"G y. MM. dd., E",hv:"a h v"},
"skeletons-generic":{GyM:"G y. M.",GyMEd:"E, M/d/y G",GyMd:"G y. M. d."},
"skeletons-chinese":{EBh:"E h B",hv:"h a v"},
currencyNames:{XCG:"karibi forint",ZWG:"zimbabwei arany"},
zoneNames:{Africa_Western:"nyugat-afrikai időzóna",Europe_Central:"közép-európai téli idő|közép-európai nyári idő|közép-európai idő|CET|CEST|CET",Hawaii:"hawaii-aleuti téli idő",Turkey:"Törökországi zónaidő|Törökországi nyári idő|Törökországi idő"},
cities:{"Pacific/Enderbury":"Canton-sziget","America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0},
measures:{chain:null,"chain.short":null}}}
