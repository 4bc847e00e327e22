export default {
ast:{
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:"BYN",RUR:"RUR"},
measures:{grain:0,"grain.short":0}}}
