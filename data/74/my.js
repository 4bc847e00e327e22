export default {
my:{
gregorian:{"periods.wide":0,"periods.narrow":0},
currencyNames:{SLE:"ဆီယာရာလီယွန်း လီအိုနီ",SLL:"ဆီယာရာလီယွန်း လီအိုနီ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"စီယူဒတ်စ် ဟွာရက်စ်"},
measures:{inch:{},yard:null,grain:null,stone:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"gram.short":{},"kilogram.short":{},"ton.short":{},"ounce.short":{},"pound.short":{}}}}
