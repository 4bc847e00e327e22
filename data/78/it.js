export default {
it:{
skeletons:{GyM:"M/y G",GyMEd:"E dd/MM/y G",GyMd:"dd/MM/y G",H:"H",Hv:"'h'HH v",h:0},
"skeletons-generic":{GyMEd:"E d/M/y G",H:"~HH"},
"skeletons-chinese":{Hv:"HH'h' v"},
compact:{short:["0K","","","0 Mln","","","0 Mld","","","0 Bln","",""],currency:["0K ¤","","","0 Mln ¤","","","0 Mld ¤","","","0 Bln ¤","",""]},
currencySymbols:{XCG:"Cf"},
currencyNames:{XCG:"fiorini caraibici|fiorino caraibico",ZWG:"Zimbabwe Gold"},
zoneNames:{Africa_Western:"Ora dell’Africa occidentale",Hawaii:"Ora standard delle Isole Hawaii-Aleutine"},
cities:{"Africa/Lome":0,"Africa/Ndjamena":0,"America/Argentina/Tucuman":0,"America/Bogota":0,"America/Santarem":0,"Europe/Busingen":0,"Europe/Tirane":0,"Pacific/Kanton":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
it_CH:{
numbers:{group:"'"}}}
