export default {
cs:{
skeletons:{GyM:"M/y G",GyMEd:"E, d. M. y G",Hv:"H 'h' v",h:0},
"skeletons-generic":{GyMEd:"E d. M. y G"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{XCG:"karibských guldenů|karibský gulden|karibské guldeny|karibského guldenu",ZWG:"zimbabwských zlatých|zimbabwský zlatý|zimbabwské zlaté|zimbabwského zlatého"},
zoneNames:{Africa_Western:"západoafrický čas",Hawaii:"havajsko-aleutský standardní čas",Turkey:"Turecký standardní čas|Turecký letní čas|Turecký čas","Pacific/Honolulu":0},
cities:{"Pacific/Enderbury":"Kanton (ostrov)","Africa/Lome":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Mazatlan":0,"America/Mexico_City":0,"America/Santarem":0,"America/Sao_Paulo":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Noumea":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
