export default {
vec:{
skeletons:{GyM:"MM/y G",GyMEd:"E dd/MM/y G",Hv:"'h'HH v"},
"skeletons-generic":{GyM:"MM/y GGGGG",GyMEd:"E dd/MM/y GGGGG"},
"skeletons-chinese":{Hv:"HH'h' v"},
compact:{currency:["one=0|0 mila ¤","00 mila ¤","","0 mln ¤","","","0 mld ¤","","","0 bln ¤","",""]},
currencySymbols:{XCG:"Cf"},
currencyNames:{XCG:"fiorini caraìbeghi|fiorin caraìbego",ZWG:"ori de Zimbabwe|oro de Zimbabwe"},
zoneFormats:{gmtUnknownFormat:"UTC+?"},
zoneNames:{Africa_Western:"Ora de l’Àfrega osidentale",Hawaii:"Ora normale de Hawai e Aleutine"},
cities:{"Pacific/Enderbury":"Atolo Canton","Africa/Lome":0,"America/Eirunepe":0,"America/Maceio":0,"America/Noronha":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Kanton":0,"Pacific/Noumea":0},
measures:{chain:null,"chain.short":null}}}
