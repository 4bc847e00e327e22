export default {
yue:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,EHm:0,EHms:0,Hm:0,Hms:0,MMM:0,ms:0},
"skeletons-generic":{EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B"},
compact:{long:0},
currencyNames:{SLE:"獅子山利昂",SLL:"獅子山利昂 (1964—2022)",CNX:0},
cities:{"America/Ciudad_Juarez":"華雷斯城"},
measures:{millimeter:null,centimeter:{},meter:{},kilometer:{},inch:{},foot:{},yard:null,furlong:null,mile:null,gram:{},kilogram:{},ton:null,ounce:{},pound:{},stone:null}},
yue_Hans:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,Hm:0,Hms:0,MMM:0,ms:0},
"skeletons-generic":{EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",EHm:"~E HH:mm",EHms:"~E HH:mm:ss",M:"~L"},
compact:{long:0},
currencyNames:{SLE:"狮子山利昂",SLL:"狮子山利昂 (1964—2022)",CNX:0},
cities:{"America/Ciudad_Juarez":"华雷斯城"},
measures:{millimeter:null,centimeter:{},meter:{},kilometer:{},yard:null,furlong:null,mile:null,gram:{},kilogram:{},ton:null,ounce:{},pound:{},stone:{}}}}
