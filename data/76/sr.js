export default {
sr:{
gregorian:{"periods.wide":{afternoon1:"по подне",evening1:"увече",midnight:"поноћ",morning1:"ујутру",night1:"ноћу",noon:"подне"},"periods.abbreviated":{afternoon1:"по подне",evening1:"увече",midnight:"поноћ",morning1:"ујутру",night1:"ноћу",noon:"подне"},date:["EEEE, d. MMMM y.","d. MMMM y.","d. M. y.","d. M. y."]},
skeletons:{EBhms:"E, hh:mm:ss B",EBhm:0},
"skeletons-generic":{EBhms:"E hh:mm:ss B",EBhm:"E hh:mm B"},
currencyNames:{BAM:"босанскохерцеговачких конвертибилних марака|босанскохерцеговачка конвертибилна марка|босанскохерцеговачке конвертибилне маркe",TTD:"тринидадскотобашких долара|тринидадскотобашки долар|тринидадскотобашка долара"},
zoneNames:{Kazakhstan:"Казахстанско време",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{BM:"Бермуди",QO:"удаљена острва Океаније",XA:"симулиране дијакритике",ZZ:"непознат регион"}},
sr_Cyrl_BA:{
currencyNames:{BAM:0},
zoneNames:{Kazakhstan:"Казахстанско вријеме",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}},
sr_Cyrl_ME:{
zoneNames:{Kazakhstan:"Kazahstansko vreme",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0,"America/Nipigon":0,"America/Pangnirtung":0}},
sr_Latn:{
gregorian:{"periods.wide":{afternoon1:"po podne",evening1:"uveče",midnight:"ponoć",morning1:"ujutru",night1:"noću",noon:"podne"},"periods.abbreviated":{afternoon1:"po podne",evening1:"uveče",midnight:"ponoć",morning1:"ujutru",night1:"noću",noon:"podne"},date:["EEEE, d. MMMM y.","d. MMMM y.","d. M. y.","d. M. y."]},
skeletons:{EBhms:"E, hh:mm:ss B",EBhm:0},
"skeletons-generic":{EBhms:"E hh:mm:ss B",EBhm:"E hh:mm B"},
currencyNames:{BAM:"bosanskohercegovačkih konvertibilnih maraka|bosanskohercegovačka konvertibilna marka|bosanskohercegovačke konvertibilne marke",TTD:"trinidadskotobaških dolara|trinidadskotobaški dolar|trinidadskotobaška dolara"},
zoneNames:{Kazakhstan:"Kazahstansko vreme",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{BM:"Bermudi",QO:"udaljena ostrva Okeanije",XA:"simulirane dijakritike",ZZ:"nepoznat region"}},
sr_Latn_BA:{
currencyNames:{BAM:0},
zoneNames:{Kazakhstan:"Kazahstansko vrijeme",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
