export default {
cy:{
skeletons:{GyM:"M/y G",GyMEd:"E, M/d/y G",h:0},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"guilder Caribïaidd",ZWG:"Zimbabwean Gold"},
zoneNames:{Africa_Western:"Amser Gorllewin Affrica",Hawaii:"Amser Safonol Hawaii-Aleutian"},
cities:{"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cuiaba":0,"America/Eirunepe":0},
countries:{CQ:"Sarc",PK:"Pacistan"},
measures:{chain:null,"chain.short":null}}}
