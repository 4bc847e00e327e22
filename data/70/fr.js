export default {
fr:{
gregorian:{"periods.abbreviated":{afternoon1:"ap.m.",evening1:"soir",midnight:"minuit",morning1:"mat.",night1:"nuit",noon:"midi"},clocks:0},
buddhist:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
zoneNames:{America_Central:"heure normale du centre nord-américain|heure d’été du Centre|heure du centre nord-américain",America_Eastern:"heure normale de l’Est nord-américain|heure d’été de l’Est|heure de l’Est nord-américain",America_Pacific:"heure normale du Pacifique nord-américain|heure d’été du Pacifique|heure du Pacifique nord-américain",Brunei:"heure du Brunéi",Hawaii_Aleutian:"heure normale d’Hawaii - Aléoutiennes|heure d’été d’Hawaii - Aléoutiennes|heure d’Hawaii - Aléoutiennes",Niue:"heure de Nioué"},
cities:{"America/Tegucigalpa":"Tégucigalpa","Antarctica/DumontDUrville":0,"Pacific/Kanton":0,"Pacific/Palau":0,"Europe/Kiev":0}},
fr_CA:{
gregorian:{clocks:["h 'h' mm a","h 'h' mm 'min' ss 's' a","h 'h' mm 'min' ss 's' a v","HH 'h' mm","HH 'h' mm 'min' ss 's'","HH 'h' mm 'min' ss 's' v"]},
skeletons:{Ehm:"E h 'h' mm a",hm:"h 'h' mm a",hmv:"h 'h' mm a v"},
"skeletons-chinese":{h:"h a",hm:"h:mm a",hms:"h:mm:ss a"},
zoneNames:{Brunei:0,Niue:0},
cities:{"America/Tegucigalpa":0,"Antarctica/DumontDUrville":0,"Pacific/Palau":0}},
fr_CM:{
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a"}},
fr_DJ:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_DZ:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_ML:{
gregorian:{glue:["{1} 'à' {0}","{1} 'à' {0}","{1}, {0}","{1}, {0}"]}},
fr_MR:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_SY:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_TD:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_TN:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
fr_VU:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
