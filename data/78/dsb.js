export default {
dsb:{
skeletons:{Bh:"'zeg'. h B",EBh:"E, 'zeg'. h B",GyM:"M/y G",GyMEd:"E, d.M.y G",Hv:"'zeg'. H v",hv:"'zeg'. h a v"},
"skeletons-generic":{EBh:"E 'zeg'. h B",H:"'zeg'. HH",Hv:"'zeg'. HH v",h:"'zeg'. h a",Eh:"E 'zeg'. h a",Bh:0},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",hv:"h a v"},
currencyNames:{XCG:"karibiskich šesnakow|karibiski šesnak|karibiske šesnaki||karibiskej šesnaka",ZWG:"simbabwiskich złotow|simbabwiske złoto|simbabwiske złota||simbabwiskej złośe"},
zoneNames:{Africa_Western:"Pódwjacornoafriski cas",Hawaii:"Hawaiisko-aleutski standardny cas"},
cities:{"Africa/El_Aaiun":0,"Africa/Lome":0,"America/Bogota":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
