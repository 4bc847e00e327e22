export default {
lt:{
currencySymbols:{PHP:0},
currencyNames:{LSL:"Lesoto lotis|Lesoto loti"},
zoneNames:{Yukon:0},
countries:{TA:"Tristanas da Kunja"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
