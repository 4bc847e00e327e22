export default {
fr:{
islamic:{"eras.wide":["ère de l’Hégire","BH"],"eras.narrow":["H","BH"]},
coptic:{"eras.wide":["","après Dioclétien"],"eras.abbreviated":["","ap. D."],"eras.narrow":["","ap. D."]},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"MM/y G",GyMEd:"E dd/MM/y GGGGG",Hv:"HH 'h' v",h:0},
"skeletons-generic":{GyM:"M/y G",GyMEd:"E d/M/y G"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{ZWG:"or du Zimbabwe"},
zoneNames:{Africa_Western:"heure d’Afrique de l’Ouest",Hawaii:"heure normale d’Hawaï - Aléoutiennes",Turkey:"heure normale de Turquie|heure avancée de Turquie|heure de Turquie"},
cities:{"Etc/Unknown":"lieu inconnu","Africa/Lome":0,"Africa/Ndjamena":0,"America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Antarctica/DumontDUrville":0,"Antarctica/Syowa":0,"Asia/Urumqi":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Comoro":0,"Indian/Mahe":0,"Pacific/Galapagos":0,"Pacific/Kanton":0,"Pacific/Noumea":0},
countries:{CQ:"Sercq",ZZ:"région inconnue"},
measures:{chain:null,"chain.short":null}},
fr_CA:{
islamic:{"eras.wide":["Anno Hegirae","BH"],"eras.narrow":["AH","BH"]},
skeletons:{EBh:"E h 'h' B",Eh:"E h 'h' a",GyM:"y-MM G",GyMEd:"E y-MM-dd G",Hv:"H 'h' v",hv:"h 'h' a v"},
"skeletons-generic":{Eh:"E h 'h' a",GyM:"y-M G",Hv:"HH 'h' v",GyMEd:null},
"skeletons-islamic":{GyM:"y-MM G"},
"skeletons-chinese":{EBh:"E h B",h:"h a",hv:"h a v"},
compact:{currency:["0 k ¤","","","0 M ¤","","","0 G ¤","","","0 T ¤","",""],"‰":"{0} ‰"},
zoneNames:{Atlantic:"heure normale de l’Atlantique|heure avancée de l’Atlantique|heure de l’Atlantique|HNA|HAA|HA",Hawaii:"heure normale d’Hawaï-Aléoutiennes",Pierre_Miquelon:"heure normale de Saint-Pierre-et-Miquelon|heure avancée de Saint-Pierre-et-Miquelon|heure de Saint-Pierre-et-Miquelon|HNPM|HAPM|HPM",Africa_Western:0},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,inch:null,foot:{one:"{0} pied",other:"{0} pieds"},yard:{one:"{0} verge",other:"{0} verges"},mile:{one:"{0} mille",other:"{0} milles"},kilogram:null,pound:null,"millimeter.short":{one:"{0} mm",other:"{0} mm"},"centimeter.short":{one:"{0} cm",other:"{0} cm"},"meter.short":{one:"{0} m",other:"{0} m"},"kilometer.short":{one:"{0} km",other:"{0} km"},"inch.short":{one:"{0} po",other:"{0} po"},"foot.short":{one:"{0} pi",other:"{0} pi"},"yard.short":{one:"{0} vg",other:"{0} vg"},"mile.short":{one:"{0} mi",other:"{0} mi"},"kilogram.short":{one:"{0} kg",other:"{0} kg"},"pound.short":{one:"{0} lb",other:"{0} lb"}},
words:{year:{one:"{0} an",other:"{0} ans"},minute:{one:"{0} minute",other:"{0} minutes"},"byte.short":{one:"{0} o",other:"{0} o"},"kilobyte.short":{one:"{0} ko",other:"{0} ko"},"megabyte.short":{one:"{0} Mo",other:"{0} Mo"},"gigabyte.short":{one:"{0} Go",other:"{0} Go"},"terabyte.short":{one:"{0} To",other:"{0} To"},"petabyte.short":{one:"{0} Po",other:"{0} Po"},month:0,day:0,hour:0,byte:0,kilobyte:0,megabyte:0,gigabyte:0,terabyte:0}},
fr_CM:{
"skeletons-generic":{h:"~h a"}}}
