export default {
da:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{ANG:"Nederlandske Antiller-gylden|Nederlandsk Antiller-gylden",LSL:"Lesothiske loti|Lesothisk loti",OMR:"omanske rial|omansk rial",TTD:"dollar fra Trinidad og Tobago",XAF:"CFA-franc (BEAC)|beninsk CFA-franc"},
zoneNames:{Yukon:0},
measures:{furlong:null,stone:null,grain:0,"grain.short":0},
words:{"byte.short":{one:"{0} byte",other:"{0} byte"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
