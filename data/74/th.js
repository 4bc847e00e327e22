export default {
th:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHms:0,Ehm:0,Ehms:0,Gy:0,H:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",Hm:"~HH:mm",y:0,yyyy:0},
"skeletons-chinese":{Gy:0,y:0,yyyy:0},
currencyNames:{SLE:"ลีโอนเซียร์ราลีโอน",SLL:"ลีโอนเซียร์ราลีโอน (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ซิวดัดฮัวเรซ"},
measures:{inch:{},foot:{},yard:null,mile:null,ton:null,grain:null,ounce:{},pound:{}}}}
