export default {
chr:{
gregorian:{"periods.wide":0},
currencyNames:{SLE:"ᏏᎡᎳᎴᎣᏂ ᎠᏕᎳ",SLL:"ᏏᎡᎳᎴᎣᏂ ᎠᏕᎳ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ᏏᏳᏓ ᏆᎡᏏ"},
measures:{grain:null,"centimeter.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null,"pound.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
