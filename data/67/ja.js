export default {
ja:{
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AWG:"アルバ ギルダー"},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
