export default {
km:{
gregorian:{"periods.wide":0,"periods.narrow":0},
numbers:{"khmr.decimal":",","khmr.group":".",decimal:0,group:0},
currencyNames:{SLE:"លីអ៊ុន​សៀរ៉ាឡេអូន",SLL:"លីអ៊ុន​សៀរ៉ាឡេអូន (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ស៊ីអ៊ូដាដ ហ៊ូអារ៉េស"},
measures:{millimeter:null,grain:null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null,"pound.short":{},"stone.short":{}}}}
