export default {
ms:{
gregorian:{"periods.narrow":0},
islamic:{"eras.narrow":["H"]},
currencyNames:{SLE:"Leone Sierra Leone",SLL:"Leone Sierra Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
countries:{TR:"Turkiye"},
measures:{yard:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"inch.short":{},"furlong.short":{},"gram.short":null,"kilogram.short":{},"ton.short":{},"ounce.short":{},"pound.short":{},"stone.short":{}}},
ms_BN:{
japanese:{date:["dd MMMM y G","d MMMM y G","dd/MM/y G","d/MM/y GGGGG"]}},
ms_ID:{
japanese:{date:["EEEE, dd MMMM y G","d MMMM y G","d MMM y G","dd/MM/yy GGGGG"],time:0}}}
