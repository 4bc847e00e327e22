export default {
sk:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,MMM:0,ms:0,y:0},
currencyNames:{SLE:"sierraleonských leone|sierraleonský leone|sierraleonské leone|sierraleonského leone",SLL:"sierraleonských leone (1964—2022)|sierraleonský leone (1964—2022)|sierraleonské leone (1964—2022)|sierraleonského leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0,"Indian/Reunion":0},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
