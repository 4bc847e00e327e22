export default {
fo:{
skeletons:{GyMd:"dd.MM.y G",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,MMM:0,ms:0,y:0},
"skeletons-generic":{GyMd:"dd.MM.y GGGGG",M:"~L"},
currencyNames:{LSL:"Lesoto loti",SLE:"Sierra Leona leone",SLL:"Sierra Leona leone (1964—2022)"},
zoneNames:{Yukon:"Yukon tíð"},
cities:{"Etc/Unknown":"Ókendur býur","America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{foot:null,furlong:null,mile:null,ounce:{},pound:{},stone:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"yard.short":null,"gram.short":{},"kilogram.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0}}}
