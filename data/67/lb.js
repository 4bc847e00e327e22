export default {
lb:{
currencySymbols:{PHP:0},
measures:{grain:0,"grain.short":0}}}
