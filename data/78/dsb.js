export default {
dsb:{
currencyNames:{XCG:"karibiskich šesnakow|karibiski šesnak|karibiske šesnaki||karibiskej šesnaka",ZWG:"simbabwiskich złotow|simbabwiske złoto|simbabwiske złota||simbabwiskej złośe"},
zoneNames:{Africa_Western:"Pódwjacornoafriski cas",Hawaii:"Hawaiisko-aleutski standardny cas"},
cities:{"Africa/El_Aaiun":0,"Africa/Lome":0,"America/Bogota":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
