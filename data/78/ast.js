export default {
ast:{
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
zoneNames:{Africa_Western:"Hora d’África del oeste",Hawaii:"Hora estándar de Hawaii-Aleutianes","Pacific/Honolulu":0},
cities:{"Africa/Lome":0,"America/Argentina/Tucuman":0,"America/Bogota":0,"America/Cordoba":0,"Europe/Tirane":0,"Pacific/Galapagos":0},
measures:{chain:null,"chain.short":null}}}
