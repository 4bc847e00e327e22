export default {
et:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,d:0,ms:0,y:0},
currencyNames:{SLE:"Sierra Leone leoonet|Sierra Leone leoone",SLL:"Sierra Leone leoonet (1964–2022)|Sierra Leone leoone (1964–2022)"},
cities:{"America/Bahia_Banderas":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
countries:{BQ:"Kariibi Madalmaad",CI:"Elevandiluurannik",CQ:"Sark"},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":null,"yard.short":{},"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
