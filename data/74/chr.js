export default {
chr:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,MMMd:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
currencyNames:{SLE:"ᏏᎡᎳᎴᎣᏂ ᎠᏕᎳ",SLL:"ᏏᎡᎳᎴᎣᏂ ᎠᏕᎳ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ᏏᏳᏓ ᏆᎡᏏ"},
measures:{grain:null,"centimeter.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null,"pound.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
