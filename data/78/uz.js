export default {
uz:{
islamic:{"eras.wide":["hijriy","BH"],"eras.abbreviated":["hijriy","BH"],"eras.narrow":["hijriy","BH"]},
currencyNames:{XCG:"Karib guldeni",ZWG:"Zimbabve oltini"},
zoneNames:{Africa_Western:"Gʻarbiy Afrika vaqti",Hawaii:"Gavayi-aleut standart vaqti"},
cities:{"Europe/Tirane":0,"Pacific/Enderbury":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
uz_Cyrl:{
zoneNames:{Africa_Western:"Ғарбий Африка вақти",Hawaii:"Гавайи-алеут стандарт вақти"},
measures:{chain:null,"chain.short":null}}}
