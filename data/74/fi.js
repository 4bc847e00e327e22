export default {
fi:{
gregorian:{glue:["{1} 'klo' {0}","{1} 'klo' {0}","{1} 'klo' {0}","{1} 'klo' {0}"]},
skeletons:{Bh:0,E:0,M:0,MMM:0,d:0,y:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{SLE:"Sierra Leonen leonea",SLL:"Sierra Leonen leonea (1964—2022)|Sierra Leonen leone (1964—2022)"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Bahia_Banderas":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
countries:{CQ:"Sark",SJ:"Huippuvuoret ja Jan Mayen"},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null,"stone.short":null}}}
