export default {
fi:{
gregorian:{"days.wide":["sunnuntaina","maanantaina","tiistaina","keskiviikkona","torstaina","perjantaina","lauantaina"]},
islamic:{"eras.wide":["hidžran jälkeen","BH"]},
skeletons:{GyM:"M.y G",GyMEd:"E d.M.y G",Hv:"H 'h' v",h:0},
"skeletons-generic":{Hv:"HH 'h' v"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{XCG:"Karibian guldenia|Karibian guldeni",ZWG:"Zimbabwen kultaa|Zimbabwen kulta"},
zoneNames:{Africa_Western:"Länsi-Afrikan aika",Hawaii:"Havaijin-Aleuttien normaaliaika",Turkey:"Turkin normaaliaika|Turkin kesäaika|Turkin aika"},
cities:{"Pacific/Enderbury":"Abariringa","Africa/El_Aaiun":0,"Africa/Lome":0,"Africa/Ndjamena":0,"America/Araguaina":0,"America/Argentina/Tucuman":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Mexico_City":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Urumqi":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Noumea":0},
measures:{chain:null,"chain.short":null}}}
