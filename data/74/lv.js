export default {
lv:{
gregorian:{"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0},
currencyNames:{SLE:"Sjerraleones leones|Sjerraleones leone",SLL:"Sjerraleones leones (1964—2022)|Sjerraleones leone (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Huaresa","Indian/Chagos":"Čagosa","America/Merida":null},
measures:{furlong:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"foot.short":{},"gram.short":{},"kilogram.short":null,"pound.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
