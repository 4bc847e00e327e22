export default {
af:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,E:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yMd:0},
currencyNames:{SLE:"Sierra Leoniese leone",SLL:"Sierra Leoniese leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{inch:{},mile:null,grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"gram.short":null,"kilogram.short":null,"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
