export default {
qu:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:["EEEE, d MMMM, y","d MMMM y","d MMM y","d/M/yy"]},
chinese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
skeletons:{GyMMM:"G MMM y",GyMMMd:"G d MMM, y",GyMd:"G d/M/y",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ed:0,Gy:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MEd:0,MMM:0,Md:0,d:0,ms:0,y:0,yM:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{GyMMM:"MMM y G"},
currencyNames:{SLE:"Leone de sierra leona",SLL:"Leone de sierra leona (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
measures:{grain:null,stone:null},
compact:{long:0}}}
