export default {
lv:{
islamic:{"eras.wide":["pēc hidžras","BH"]},
coptic:{"eras.wide":["","pēc Diokletiāna"],"eras.abbreviated":["","pēc Diokl."],"eras.narrow":["","pēc Diokl."]},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{h:0},
"skeletons-generic":{GyM:"G M.y.",GyMEd:"E, d.M.y., G",Hv:"HH 'h' v"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{XCG:"Karību guldenis",ZWG:"Zimbabves zelts"},
zoneNames:{Africa_Western:"Rietumāfrikas laiks",Hawaii:"Havaju–Aleutu ziemas laiks",Turkey:"Turcijas ziemas laiks|Turcijas vasaras laiks|Turcijas laiks"},
cities:{"America/Coyhaique":"Kojhaika","Pacific/Enderbury":"Kantona","Pacific/Kanton":0},
countries:{CQ:"Sarka"},
measures:{chain:null,"chain.short":null}}}
