export default {
ee:{
measures:{grain:0,"grain.short":0},
narrowCurrencySymbols:{BYN:0}}}
