export default {
et:{
skeletons:{GyM:"MM.y G",GyMEd:"E, dd.MM.y G",MMM:"MMM",h:0},
"skeletons-generic":{GyM:"M.y G",GyMEd:"E, d.M.y G",MMM:"MMMM"},
"skeletons-chinese":{h:0},
currencyNames:{ILR:"Iisraeli seeklit (1980–1985)|Iisraeli seekel (1980–1985)",XCG:"Kariibi kuldnat|Kariibi kulden",ZWG:"Zimbabwe kulda|Zimbabwe kuld"},
zoneNames:{Africa_Western:"Lääne-Aafrika aeg",Hawaii:"Hawaii-Aleuudi standardaeg",Turkey:"Türgi standardaeg|Türgi suveaeg|Türgi aeg"},
cities:{"Pacific/Enderbury":"Abariringa","Africa/El_Aaiun":0,"Africa/Lome":0,"Africa/Ndjamena":0,"America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Urumqi":0,"Europe/Busingen":0,"Europe/Chisinau":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Galapagos":0,"Pacific/Kanton":0,"Pacific/Noumea":0},
countries:{XB:"pseudobidi"},
measures:{chain:null,"chain.short":null}}}
