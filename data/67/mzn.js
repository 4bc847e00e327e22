export default {
mzn:{
currencySymbols:{PHP:0},
measures:{grain:0,"grain.short":0},
narrowCurrencySymbols:{BYN:0}}}
