export default {
he:{
gregorian:{"eras.narrow":["לפנה״ס","לספירה"]},
skeletons:{GyMd:0},
"skeletons-hebrew":{y:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0K","","","0M","","","0B","","","0T","",""],currency:["many=¤0K|¤ 0K","many=¤00K|one=¤00K|¤ 00K|two=¤00K","¤000K","¤0M","","","¤0B","","","¤0T","",""]},
currencySymbols:{PHP:0},
currencyNames:{CUC:"פזו קובני להמרה",CUP:"פזו קובני",DOP:"פזו דומיניקני",MXN:"פזו מקסיקני",MXP:"פזו מקסיקני (1861 – 1992)",MXV:0,NIC:0},
zoneNames:{Yukon:0},
cities:{"Antarctica/Macquarie":"מקרי"},
measures:{furlong:null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
