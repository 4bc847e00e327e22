export default {
lb:{
skeletons:{E:0,Hm:0,Hms:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{E:0,Hm:0,Hms:0,ms:0},
currencyNames:{SLE:"Sierra-leonesch Leones|Sierra-leonesche Leone",SLL:"Sierra-leonesch Leones (1964—2022)|Sierra-leonesche Leone (1964—2022)"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
countries:{IO:0},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0}}}
