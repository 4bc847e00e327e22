export default {
qu:{
currencyNames:{XCG:"Caribe guilderkuna",ZWG:"Zimbabuemanta quri"},
zoneNames:{Africa_Western:"Hora de Africa Occidental",Hawaii:"Hora Estandar de Hawai-Aleutiano"},
cities:{"Atlantic/Canary":0,"Europe/Tirane":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
