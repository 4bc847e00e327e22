export default {
zu:{
currencySymbols:{PHP:0},
currencyNames:{CNH:0},
zoneNames:{Yukon:0},
countries:{EZ:0},
measures:{grain:0,"grain.short":0}}}
