export default {
my:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,EHm:0,EHms:0,Gy:0,GyMMM:0,H:0,Hm:0,Hms:0,M:0,MMM:0,MMMMd:0,d:0,ms:0,y:0,yMMMM:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{GyMMMEd:"~G y MMM d, E",MEd:"~MM-dd, E",MMMd:"~MMM d",y:0,yyyy:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,GyMMM:0,GyMMMEd:0,MEd:0,y:0,yyyy:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyQQQ:0,yyyyQQQQ:0},
currencyNames:{SLE:"ဆီယာရာလီယွန်း လီအိုနီ",SLL:"ဆီယာရာလီယွန်း လီအိုနီ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"စီယူဒတ်စ် ဟွာရက်စ်"},
measures:{inch:{},yard:null,grain:null,stone:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"gram.short":{},"kilogram.short":{},"ton.short":{},"ounce.short":{},"pound.short":{}}}}
