export default {
sv:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yM:0,yMd:0},
currencyNames:{BYB:"belarusiska nya rubel (1994–1999)|belarusisk ny rubel (1994–1999)",BYN:"belarusiska rubel|belarusisk rubel",BYR:"belarusiska rubel (2000–2016)|belarusisk rubel (2000–2016)",SLE:"sierraleonska leoner|sierraleonsk leone",SLL:"sierraleonska leoner (1964—2022)|sierraleonsk leone (1964—2022)"},
zoneNames:{Pierre_Miquelon:"Saint-Pierre-et-Miquelon, normaltid|Saint-Pierre-et-Miquelon, sommartid|Saint-Pierre-et-Miquelon-tid"},
cities:{"America/St_Barthelemy":"Saint-Barthélemy","America/St_Johns":"Saint John’s","America/St_Kitts":"Saint Kitts","America/St_Lucia":"Saint Lucia","America/St_Thomas":"Saint Thomas","America/St_Vincent":"Saint Vincent","Atlantic/St_Helena":"Sankt Helena","Africa/Sao_Tome":0,"America/Asuncion":0,"America/Bahia_Banderas":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Asia/Manila":0,"Asia/Seoul":0,"Indian/Chagos":0,"Indian/Reunion":0,"Asia/Rangoon":0},
countries:{BY:"Belarus",CI:"Elfenbenskusten"},
measures:{inch:{},foot:{},ounce:{},pound:{},"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
sv_FI:{
"skeletons-generic":{Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Hm:"~HH:mm",Hms:"~HH:mm:ss",ms:"~mm:ss"}}}
