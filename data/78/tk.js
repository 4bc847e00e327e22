export default {
tk:{
islamic:{"eras.wide":["HS","BH"],"eras.abbreviated":["HS","BH"],"eras.narrow":["HS","BH"],date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d.M.y GGGGG"]},
skeletons:{EBh:"E, h B",GyM:"G MM.y",GyMEd:"G dd.MM.y, E",GyMd:"G dd.MM.y",Hv:"'sagat' HH v",h:0},
"skeletons-generic":{GyM:"G M.y",GyMEd:"G dd.MM.y E",GyMd:"~G y-MM-dd",Hv:"'sagat' HH, v",EBhm:"E, h:mm B",Eh:"E, h a"},
"skeletons-islamic":{GyM:"M.y G",GyMEd:"E, d.M.y G",GyMd:"d.M.y G"},
"skeletons-chinese":{EBh:"E h B",EBhm:"E h:mm B",Hv:"HH'h' v",h:0},
currencySymbols:{XCG:"Kg."},
currencyNames:{XCG:"karib guldeni",ZWG:"Zimbabwe altyny"},
zoneNames:{Acre:"Akri standart wagty|Akri tomusky wagty|Akri wagty",Africa_Western:"Günbatar Afrika wagty",Anadyr:"|Anadyr tomusky wagty|Anadyr wagty",Hawaii:"Gawaý-Aleut standart wagty",Kamchatka:"|Kamçatka tomusky wagty|Petropavlowsk-Kamçatskiý wagty",Samara:"|Samara tomusky wagty|Samara wagty"},
cities:{"America/Coyhaique":"Koýýaik","Pacific/Enderbury":"Kanton adasy","Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
