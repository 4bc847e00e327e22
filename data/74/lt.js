export default {
lt:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,Ed:0,H:0,Hm:0,Hms:0,MEd:0,ms:0,y:0,yM:0,yMEd:0,yMd:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{MMM:"~LLL",MMMMd:"~MMMM d",Md:"~MM-dd",d:"~d",yyyyMMMM:0},
"skeletons-chinese":{yyyyMMMM:0},
currencyNames:{SLE:"Siera Leonės leonių|Siera Leonės leonė|Siera Leonės leonės|Siera Leonės leonės",SLL:"Siera Leonės leonių (1964—2022)|Siera Leonės leonė (1964—2022)|Siera Leonės leonės (1964—2022)|Siera Leonės leonės (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Siudad Chuaresas","America/Merida":null},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
