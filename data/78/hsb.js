export default {
hsb:{
skeletons:{Bh:"h 'hodź'. B",EBh:"E, h 'hodź'. B",GyM:"M/y G",GyMEd:"E, d.M.y G",Hv:"H 'hodź'. v",hv:"h 'hodź'. a v"},
"skeletons-generic":{EBh:"E h 'hodź'. B",Hv:"HH 'hodź'. v",Eh:"E h 'hodź'. a",Bh:0},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",hv:"h a v"},
currencyNames:{XCG:"karibiskich guldenow|karibiski gulden|karibiske guldeny||karibiskej guldenaj",ZWG:"simbabwiskich złotow|simbabwiske złoto|simbabwiske złota||simbabwiskej złoće"},
zoneNames:{Africa_Western:"zapadoafriski čas",Hawaii:"hawaiisko-aleutski standardny čas"},
cities:{"Africa/El_Aaiun":0,"Africa/Lome":0,"America/Bogota":0,"America/Sao_Paulo":0,"Europe/Busingen":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
