export default {
pl:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,H:0,Hm:0,Hms:0,M:0,MMM:0,d:0,ms:0},
currencyNames:{SLE:"leone sierraleońskiego|leone sierraleoński|leone sierraleońskie|leone sierraleońskich",SLL:"leone sierraleońskiego (1964—2022)|leone sierraleoński (1964—2022)|leone sierraleońskie (1964—2022)|leone sierraleońskich (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{ton:null,"foot.short":{},"yard.short":null,"stone.short":null}}}
