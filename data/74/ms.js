export default {
ms:{
gregorian:{"periods.narrow":0},
islamic:{"eras.narrow":["H"]},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
currencyNames:{SLE:"Leone Sierra Leone",SLL:"Leone Sierra Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
countries:{TR:"Turkiye"},
measures:{yard:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"inch.short":{},"furlong.short":{},"gram.short":null,"kilogram.short":{},"ton.short":{},"ounce.short":{},"pound.short":{},"stone.short":{}}},
ms_BN:{
japanese:{date:["dd MMMM y G","d MMMM y G","dd/MM/y G","d/MM/y GGGGG"]}},
ms_ID:{
japanese:{date:["EEEE, dd MMMM y G","d MMMM y G","d MMM y G","dd/MM/yy GGGGG"],time:0},
"skeletons-generic":{Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Hm:"~HH:mm",Hms:"~HH:mm:ss"}}}
