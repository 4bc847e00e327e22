export default {
no:{
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"M.y G",GyMEd:"E d.M.y G",GyMd:"d.M.y G",Hv:"HH v",h:0},
"skeletons-generic":{GyMd:"dd.MM.y G",Hv:"HH't' v",H:"H"},
"skeletons-chinese":{H:"HH",Hv:"HH'h' v",h:"h a"},
compact:{currency:["0k ¤","","","0 mill'.' ¤","","","0 mrd'.' ¤","","","0 bill'.' ¤","",""]},
currencyNames:{XCG:"karibiske gylden|karibisk gylden",ZWG:"zimbabwiske gull|zimbabwisk gull"},
zoneNames:{Africa_Western:"vestafrikansk tid",Hawaii:"normaltid for Hawaii og Aleutene|||HAST","Pacific/Honolulu":0},
cities:{"Pacific/Enderbury":"Kantonøya","Africa/El_Aaiun":0,"Africa/Lome":0,"America/Araguaina":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Maceio":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Urumqi":0,"Europe/Busingen":0,"Europe/Chisinau":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Kanton":0,"Pacific/Noumea":0},
measures:{chain:null,"chain.short":null},
"ethiopic-amete-alem":{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0}}}
