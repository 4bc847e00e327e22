export default {
uz:{
islamic:{"eras.wide":["hijriy","BH"],"eras.abbreviated":["hijriy","BH"],"eras.narrow":["hijriy","BH"]},
skeletons:{EBh:"E, B h",Eh:"E, h a",GyM:"MM-y G",GyMEd:"E, dd-MM-y G",h:0},
"skeletons-generic":{EBh:"~E h B",Eh:"~E h a",GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E"},
currencyNames:{XCG:"Karib guldeni",ZWG:"Zimbabve oltini"},
zoneNames:{Africa_Western:"Gʻarbiy Afrika vaqti",Hawaii:"Gavayi-aleut standart vaqti"},
cities:{"Europe/Tirane":0,"Pacific/Enderbury":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
uz_Cyrl:{
compact:{currency:["0минг ¤","","","0млн ¤","","","0млрд ¤","","","0трлн ¤","",""]},
zoneNames:{Africa_Western:"Ғарбий Африка вақти",Hawaii:"Гавайи-алеут стандарт вақти"},
measures:{chain:null,"chain.short":null}}}
