export default {
he:{
gregorian:{"eras.narrow":["לפנה״ס","לספירה"]},
currencySymbols:{PHP:0},
currencyNames:{CUC:"פזו קובני להמרה",CUP:"פזו קובני",DOP:"פזו דומיניקני",MXN:"פזו מקסיקני",MXP:"פזו מקסיקני (1861 – 1992)",MXV:0,NIC:0},
zoneNames:{Yukon:0},
cities:{"Antarctica/Macquarie":"מקרי"},
measures:{furlong:null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
