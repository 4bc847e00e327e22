export default {
ce:{
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
measures:{grain:0,"grain.short":0}}}
