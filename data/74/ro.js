export default {
ro:{
gregorian:{"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{y:"y"},
currencyNames:{LSL:"maloti lesothieni|loti lesothian",SLE:"leoni din Sierra Leone|leone din Sierra Leone",SLL:"leoni din Sierra Leone (1964—2022)|leone din Sierra Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
ro_MD:{
measures:{"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"yard.short":0,"mile.short":0,"kilogram.short":0,"ounce.short":0,"pound.short":0}}}
