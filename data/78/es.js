export default {
es:{
gregorian:{glue:["{1}, {0}","{1} 'a' 'las' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:0},
skeletons:{GyM:"M/y G",GyMEd:"E, d/M/y G",GyMd:"d/M/y G",Hv:"H 'h' v",h:0},
"skeletons-generic":{GyMd:"d/M/y GGGGG"},
"skeletons-chinese":{Hv:"HH'h' v"},
compact:{currency:["0 mil ¤","","","0 M ¤","","","","00 mil M ¤","","0 B ¤","",""]},
currencyNames:{ZWG:"oro zimbabuense"},
zoneNames:{Africa_Western:"hora de África occidental",Hawaii:"hora estándar de Hawái-Aleutianas",Turkey:"Hora estándar de Turquía|Hora de verano de Turquía|Hora de Turquía"},
cities:{"Pacific/Enderbury":"Isla Kanton","Africa/El_Aaiun":0,"Africa/Lome":0,"America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Mexico_City":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Urumqi":0,"Atlantic/Canary":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Galapagos":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
es_419:{
compact:{currency:["¤0 K","¤00 k","","¤0 M","","","","¤00 mil M","","¤0 B","",""]},
cities:{"Etc/Unknown":0,"Europe/Busingen":0}},
es_MX:{
compact:{currency:["¤0 k","","","¤0 M","","","","¤00 mil M","","¤0 B","",""]}},
es_US:{
gregorian:{"quarters.wide":["1er trimestre","2.º trimestre","3er trimestre","4.º trimestre"],"quarters.alone.wide":["1er trimestre","2.º trimestre","3er trimestre","4.º trimestre"]},
skeletons:{GyM:"MM-y G",GyMEd:"E, dd-MM-y G"},
compact:{currency:["¤0 K","","","¤0 M","","","","¤00 mil M","","¤0 B","",""]},
zoneNames:{Hawaii:"hora estándar de Hawái-Aleutianas|||HST","Pacific/Honolulu":0}}}
