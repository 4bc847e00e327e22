export default {
ky:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ed:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yM:0},
"skeletons-generic":{Gy:"~G y",GyMMM:"~G y MMM",yyyyM:0},
"skeletons-chinese":{Gy:0,GyMMM:0,yyyyM:0},
currencyNames:{SLE:"Сиерра-Леоне леонеси",SLL:"Сиерра-Леоне леонеси (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сьюдад-Хуарес"},
measures:{inch:{},foot:{},yard:null,mile:null,grain:null,pound:{}}}}
