export default {
is:{
currencySymbols:{PHP:0},
currencyNames:{LSL:"Lesotho Loti"},
cities:{"Europe/Tirane":0},
countries:{SX:"Sankti Martin",TJ:"Tadsjikistan"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
