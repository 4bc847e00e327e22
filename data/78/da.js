export default {
da:{
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"M/y G",GyMEd:"E d/M/y G",h:0},
"skeletons-generic":{GyMEd:"E, d/M/y G"},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"caribiske gylden",ZWG:"Zimbabwe Gold"},
zoneNames:{Africa_Western:"Vestafrikansk tid",Hawaii:"Hawaii-Aleutian-normaltid",Turkey:"Tyrkisk normaltid|Tyrkisk sommertid|Tyrkisk tid"},
cities:{"Pacific/Enderbury":"Canton Island","America/Sao_Paulo":0,"Asia/Urumqi":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
