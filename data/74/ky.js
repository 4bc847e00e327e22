export default {
ky:{
gregorian:{"periods.wide":0},
currencyNames:{SLE:"Сиерра-Леоне леонеси",SLL:"Сиерра-Леоне леонеси (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сьюдад-Хуарес"},
measures:{inch:{},foot:{},yard:null,mile:null,grain:null,pound:{}}}}
