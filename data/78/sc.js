export default {
sc:{
islamic:{"eras.wide":["era de s’ègira","in antis de s’ègira"],"eras.abbreviated":["e.E.","a.E."],"eras.narrow":["E","A"]},
coptic:{"eras.wide":["","annu de sos màrtires"],"eras.abbreviated":["","a.M."],"eras.narrow":["","a.M."]},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
indian:{"eras.narrow":["S"]},
skeletons:{GyM:"MM/y G",GyMEd:"E dd/MM/y G"},
"skeletons-generic":{H:"HH'o'",Hv:"HH'o' v"},
"skeletons-chinese":{H:"HH"},
numbers:{accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":0},
currencyNames:{ITL:"francos italianos|francu italianu",XCG:"fiorinos caraìbicos|fiorinu caraìbicu"},
zoneNames:{Africa_Western:"Ora de s’Àfrica otzidentale",Cuba:"Ora istandard de Cuba|Ora legale de Cuba|Ora de Cuba|OIC|OLC|OC",Greenland:"Ora istandard de sa Groenlàndia|Ora legale de sa Groenlàndia|Ora de sa Groenlàndia",Hawaii:"Ora istandard de sas ìsulas Hawaii-Aleutinas","Pacific/Honolulu":0},
cities:{"Asia/Tokyo":"Tòkyo","Atlantic/Madeira":"Madèira","Europe/Ljubljana":"Lubiana","Europe/Madrid":"Madrìd","Europe/Vilnius":"Vìlnius","Pacific/Easter":"Ìsula de Pasca","Pacific/Galapagos":"Ìsulas Galàpagos","Pacific/Wallis":"Wallis e Futuna","Europe/Kiev":null,"America/Argentina/Tucuman":0,"Europe/Busingen":0,"Europe/Tirane":0,"Pacific/Kanton":0},
countries:{QA:"Catàr"},
measures:{chain:null,"chain.short":null}}}
