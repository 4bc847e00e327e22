export default {
tk:{
islamic:{"eras.wide":["HS","BH"],"eras.abbreviated":["HS","BH"],"eras.narrow":["HS","BH"],date:["EEEE, d MMMM, y G","d MMMM, y G","d MMM, y G","d.M.y GGGGG"]},
currencySymbols:{XCG:"Kg."},
currencyNames:{XCG:"karib guldeni",ZWG:"Zimbabwe altyny"},
zoneNames:{Acre:"Akri standart wagty|Akri tomusky wagty|Akri wagty",Africa_Western:"Günbatar Afrika wagty",Anadyr:"|Anadyr tomusky wagty|Anadyr wagty",Hawaii:"Gawaý-Aleut standart wagty",Kamchatka:"|Kamçatka tomusky wagty|Petropavlowsk-Kamçatskiý wagty",Samara:"|Samara tomusky wagty|Samara wagty"},
cities:{"America/Coyhaique":"Koýýaik","Pacific/Enderbury":"Kanton adasy","Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
