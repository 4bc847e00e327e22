export default {
sw:{
currencyNames:{SLE:"leone za Siera Leoni|leone ya Siera Leoni",SLL:"leone za Siera Leoni (1964—2022)|leone ya Siera Leoni (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Ciudad_Juarez":null,"America/Merida":null},
measures:{millimeter:null,centimeter:null,meter:null,inch:null,foot:null,yard:null,mile:null,gram:null,ton:null,grain:null,ounce:{},pound:{}}},
sw_KE:{
currencyNames:{SLE:"leoni za Siera Leoni|leoni ya Siera Leoni",SLL:"leoni za Siera Leoni (1964—2022)|leoni ya Siera Leoni (1964—2022)",PAB:"balboa za Panama"},
countries:{IO:0},
measures:{millimeter:0,centimeter:0,meter:0,inch:0,foot:0,yard:0,mile:0,gram:0,ton:0,grain:0}}}
