export default {
qu:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:["EEEE, d MMMM, y","d MMMM y","d MMM y","d/M/yy"]},
chinese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
currencyNames:{SLE:"Leone de sierra leona",SLL:"Leone de sierra leona (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
measures:{grain:null,stone:null}}}
