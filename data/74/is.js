export default {
is:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,H:0,Hm:0,Hms:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss"},
currencyNames:{SLE:"síerraleónskar ljónur|síerraleónsk ljóna",SLL:"síerraleónskar ljónur (1964—2022)|síerraleónsk ljóna (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null,"America/Asuncion":0,"Indian/Reunion":0},
measures:{foot:{},grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"yard.short":{},"furlong.short":{},"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
