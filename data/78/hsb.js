export default {
hsb:{
currencyNames:{XCG:"karibiskich guldenow|karibiski gulden|karibiske guldeny||karibiskej guldenaj",ZWG:"simbabwiskich złotow|simbabwiske złoto|simbabwiske złota||simbabwiskej złoće"},
zoneNames:{Africa_Western:"zapadoafriski čas",Hawaii:"hawaiisko-aleutski standardny čas"},
cities:{"Africa/El_Aaiun":0,"Africa/Lome":0,"America/Bogota":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
