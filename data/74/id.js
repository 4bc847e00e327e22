export default {
id:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,E:0,H:0,M:0,MMM:0,d:0,y:0},
currencyNames:{SLE:"Leone Sierra Leone",SLL:"Leone Sierra Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Ciudad_Juarez":null,"America/Merida":null},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":null,"kilogram.short":null,"grain.short":null,"ounce.short":null,"pound.short":{}}}}
