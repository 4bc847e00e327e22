export default {
no:{
gregorian:{"months.abbreviated":["jan.","feb.","mars","apr.","mai","juni","juli","aug.","sep.","okt.","nov.","des."]},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,MMM:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss"},
numbers:{currencyFormat:"#,##0.00 ¤;-#,##0.00 ¤"},
currencyNames:{BYN:"nye belarusiske rubler|ny belarusisk rubel",CHE:"WIR-euro",CHW:"WIR-franc",SLE:"sierraleonske leone|sierraleonsk leone",SLL:"sierraleonske leone (1964—2022)|sierraleonsk leone (1964—2022)"},
zoneNames:{"Pacific/Honolulu":"|||HST|HDT|HST"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
countries:{BY:"Belarus",CQ:"Sark"},
measures:{inch:{},foot:{},yard:{},grain:{},ounce:{},pound:{},"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"furlong.short":{},"gram.short":null,"kilogram.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
