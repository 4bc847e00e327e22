export default {
km:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{yyyyMMMM:0},
"skeletons-chinese":{yyyyMMMM:0},
numbers:{"khmr.decimal":",","khmr.group":".",decimal:0,group:0},
currencyNames:{SLE:"លីអ៊ុន​សៀរ៉ាឡេអូន",SLL:"លីអ៊ុន​សៀរ៉ាឡេអូន (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ស៊ីអ៊ូដាដ ហ៊ូអារ៉េស"},
measures:{millimeter:null,grain:null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null,"pound.short":{},"stone.short":{}}}}
