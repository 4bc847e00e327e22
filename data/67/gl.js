export default {
gl:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0","0","0","0 M","","","0","0","0","0 B","",""],long:["0","0","0","one=0 millón|0 millóns","00 millóns","","0","0","0","one=0 billón|0 billóns","00 billóns",""],currency:["0 ¤","0 ¤","0 ¤","0 M¤","","","0 ¤","0 ¤","0 ¤","0 B¤","",""]},
currencySymbols:{PHP:0},
currencyNames:{LSL:"Loti de Lesoto",MDL:"leus moldavos|leu moldavo",SZL:"lilangenis de Eswatini|lilangeni de Suacilandia"},
zoneNames:{Yukon:0},
measures:{furlong:null,stone:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
