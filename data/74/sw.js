export default {
sw:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yQQQ:0},
currencyNames:{SLE:"leone za Siera Leoni|leone ya Siera Leoni",SLL:"leone za Siera Leoni (1964—2022)|leone ya Siera Leoni (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Ciudad_Juarez":null,"America/Merida":null},
measures:{millimeter:null,centimeter:null,meter:null,inch:null,foot:null,yard:null,mile:null,gram:null,ton:null,grain:null,ounce:{},pound:{}}},
sw_KE:{
currencyNames:{SLE:"leoni za Siera Leoni|leoni ya Siera Leoni",SLL:"leoni za Siera Leoni (1964—2022)|leoni ya Siera Leoni (1964—2022)",PAB:"balboa za Panama"},
countries:{IO:0},
measures:{millimeter:0,centimeter:0,meter:0,inch:0,foot:0,yard:0,mile:0,gram:0,ton:0,grain:0}}}
