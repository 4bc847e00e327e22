export default {
hu:{
gregorian:{"periods.narrow":0},
skeletons:{E:0,EHm:0,EHms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0},
numbers:{minimumGroupingDigits:"2"},
currencyNames:{SLE:"Sierra Leone-i leone",SLL:"Sierra Leone-i leone (1964—2022)"},
zoneNames:{Casey:"casey-i idő",Christmas:"karácsony-szigeti idő"},
cities:{"Asia/Dubai":"Dubaj","Asia/Dushanbe":"Dusanbe","Asia/Muscat":"Maszkat","Asia/Thimphu":"Timpu","Asia/Urumqi":"Ürümcsi","Europe/Skopje":"Szkopje","Europe/Zaporozhye":"Zaporizzsja","America/Bahia_Banderas":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
countries:{CQ:"Sark"},
measures:{inch:{},foot:null,grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"yard.short":null,"furlong.short":{},"gram.short":null,"kilogram.short":null,"ton.short":null,"grain.short":null,"ounce.short":null,"pound.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
