export default {
ms:{
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
numbers:{"arabext.decimal":0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Norfolk:"Waktu Piawai Kepulauan Norfolk|Waktu Musim Panas Kepulauan Norfolk|Waktu Kepulauan Norfolk",Acre:0,Almaty:0,Aqtobe:0,Macau:0,North_Mariana:0,Qyzylorda:0,Yukon:0},
measures:{grain:0,stone:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}},
ms_BN:{
numbers:{"arabext.decimal":0}},
ms_ID:{
numbers:{"arabext.decimal":0}}}
