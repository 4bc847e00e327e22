export default {
sk:{
skeletons:{h:0},
"skeletons-generic":{GyMd:"~G y-MM-dd",Hv:"HH 'h', v",hv:"h a, v"},
"skeletons-chinese":{Hv:"HH'h' v",hv:"h a v",h:0},
currencySymbols:{XCG:"Cg"},
currencyNames:{XCG:"karibských guldenov|karibský gulden|karibské guldeny|karibského guldena",ZWG:"zimbabwianskych zlatých|zimbabwiansky zlatý|zimbabwianske zlaté|zimbabwianskeho zlatého"},
zoneNames:{Africa_Western:"západoafrický čas",Hawaii:"havajsko-aleutský štandardný čas","Pacific/Honolulu":0},
cities:{"Africa/Lome":0,"Africa/Ndjamena":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Noumea":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
