export default {
hr:{
gregorian:{"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,MMM:0,ms:0},
currencyNames:{SLE:"sijeraleonskih leona|sijeraleonski leon|sijeraleonske leone",SLL:"sijeraleonskih leona (1964—2022)|sijeraleonski leon (1964—2022)|sijeraleonske leone (1964—2022)",BRZ:0,MCF:0},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Indian/Reunion":0},
countries:{PM:"Sveti Petar i Mikelon"},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"furlong.short":{},"mile.short":null,"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
