export default {
gl:{
skeletons:{EBh:"E, h B",Eh:"E, h a",GyM:"M/y G",GyMEd:"E, d/M/y G",Hv:"HH 'h' v",h:0},
"skeletons-generic":{EBh:"~E h B"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
numbers:{accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":0},
compact:{currency:["0","0","0","0 M ¤","","","","","","0 B ¤","",""]},
currencySymbols:{XCG:"ƒ"},
currencyLayouts:{ESP:["#,##0.00 ¤",","," "]},
currencyNames:{XCG:"florín caribeño",ZWG:"ouro de Zimbabwe"},
zoneNames:{Acre:"hora estándar de Acre|hora de verán de Acre|hora de Acre",Africa_Western:"hora de África Occidental",Hawaii:"hora estándar de Hawai-illas Aleutianas"},
cities:{"America/Coyhaique":"Coihaique","Pacific/Enderbury":"illa Kantón","Africa/Lome":0,"Africa/Ndjamena":0,"America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Antarctica/DumontDUrville":0,"Antarctica/Syowa":0,"Asia/Urumqi":0,"Europe/Tirane":0,"Indian/Comoro":0,"Indian/Mahe":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
