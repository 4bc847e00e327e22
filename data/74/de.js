export default {
de:{
gregorian:{"periods.narrow":0},
skeletons:{yM:"M/y",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss"},
currencyNames:{SLE:"Sierra-leonische Leones|Sierra-leonischer Leone",SLL:"Sierra-leonische Leones (1964—2022)|Sierra-leonischer Leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{"millimeter.short":null,"furlong.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"terabyte.short":0}},
de_AT:{
numbers:{accountingFormat:"¤ #,##0.00","arab.accountingFormat":"#,##0.00 ¤"}},
de_CH:{
gregorian:{"days.alone.short":["So","Mo","Di","Mi","Do","Fr","Sa"]},
numbers:{accountingFormat:"¤ #,##0.00;¤-#,##0.00","arab.accountingFormat":"#,##0.00 ¤"},
measures:{"millimeter.short":0}},
de_LI:{
numbers:{accountingFormat:"¤ #,##0.00","arab.accountingFormat":"#,##0.00 ¤"}}}
