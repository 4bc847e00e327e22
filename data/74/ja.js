export default {
ja:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,ms:0},
compact:{long:0},
currencyNames:{SLE:"シエラレオネ レオン",SLL:"シエラレオネ レオン (1964—2022)",TRY:"トルコ リラ"},
cities:{"America/Ciudad_Juarez":"シウダー・フアレス"},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ounce.short":{},"pound.short":{},"stone.short":{}},
dangi:{date:0}}}
