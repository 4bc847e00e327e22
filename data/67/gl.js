export default {
gl:{
currencySymbols:{PHP:0},
currencyNames:{LSL:"Loti de Lesoto",MDL:"leus moldavos|leu moldavo",SZL:"lilangenis de Eswatini|lilangeni de Suacilandia"},
zoneNames:{Yukon:0},
measures:{furlong:null,stone:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
