export default {
pt:{
skeletons:{EBh:"E, h B",Eh:"E, h a",GyM:"MM/y G",GyMEd:"E, MM/dd/y G",Hv:"HH'h', v",hv:"h a, v",h:0},
"skeletons-generic":{GyM:"M/y G",GyMEd:"E, M/d/y G"},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",hv:"h a v",h:"h a"},
currencyNames:{XCG:"Florins do Caribe|Florim do Caribe",ZWG:"Ouros zimbabueanos|Ouro zimbabueano"},
zoneNames:{Africa_Western:"Horário da África Ocidental",Hawaii:"Horário Padrão do Havaí e Ilhas Aleutas",Turkey:"Horário Padrão da Turquia|Horário de Verão da Turquia|Horário da Turquia"},
cities:{"America/Coyhaique":"Coihaique","Pacific/Enderbury":"Ilha de Canton","Africa/El_Aaiun":0,"Africa/Lome":0,"Africa/Ndjamena":0,"America/Araguaina":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Noronha":0,"America/Santarem":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Comoro":0,"Indian/Mahe":0,"Pacific/Galapagos":0,"Pacific/Noumea":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
pt_PT:{
skeletons:{GyMEd:"E, dd/MM/y G",GyMd:"dd/MM/y G"},
"skeletons-generic":{GyMEd:"E, d/M/y G",GyMd:"dd/MM/y GGGGG"},
compact:{currency:["0 mil ¤","","","0 M ¤","","","0 mM ¤","","","0 Bi ¤","",""]},
currencyNames:{XCG:"florins caribenhos|florim caribenho",ZWG:"ouros zimbabuenses|ouro zimbabuense"},
zoneNames:{Africa_Western:"Hora da África Ocidental",Apia:"Hora padrão de Samoa|Hora de verão de Samoa|Hora de Samoa",Brunei:"Hora do Brunei",Hawaii:"Hora padrão do Havai e Aleutas",Hovd:"Hora padrão de Hovd|Hora de verão de Hovd|Hora de Khovd",Ponape:"Hora de Pohnpei",Pyongyang:"Hora da Coreia do Norte",Samoa:"Hora padrão de Samoa Americana|Hora de verão de Samoa Americana|Hora de Samoa Americana",Taipei:"Hora padrão de Taiwan|Hora de verão de Taiwan|Hora de Taiwan",Turkey:"Hora Padrão da Turquia|Hora de Verão da Turquia|Hora da Turquia"},
cities:{"Antarctica/Casey":"Estação Casey","Antarctica/DumontDUrville":"Estação Dumont-d’Urville","Antarctica/Macquarie":"Ilha Macquarie","Antarctica/Mawson":"Estação Mawson","Antarctica/McMurdo":"Estação McMurdo","Antarctica/Palmer":"Terra de Palmer","Antarctica/Rothera":"Estação Rothera","Antarctica/Syowa":"Estação Showa","Antarctica/Troll":"Estação Troll","Antarctica/Vostok":"Estação Vostok","Etc/Unknown":"Localização desconhecida","Indian/Chagos":"Arquipélago de Chagos","Indian/Kerguelen":"Ilhas Kerguelen","Pacific/Chatham":"Ilhas Chatham","Pacific/Enderbury":"Ilha Canton","Pacific/Galapagos":"Ilhas Galápagos","Pacific/Kwajalein":"Atol de Kwajalein","Pacific/Marquesas":"Ilhas Marquesas","Pacific/Midway":"Atol de Midway","Pacific/Norfolk":"Ilha Norfolk","Pacific/Wake":"Ilha Wake","America/Araguaina":0,"Europe/Busingen":0,"Indian/Mahe":0},
measures:{"mile.short":{one:"{0} mi",other:"{0} mi"}}}}
