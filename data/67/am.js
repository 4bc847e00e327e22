export default {
am:{
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0 ሺ","","","0 ሜትር","","000ሜ","0 ቢ","","","0 ት","",""],currency:["¤0 ሺ","","","¤0 ሜትር","","","¤0 ቢ","","","¤0 ት","",""]},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Yukon:0},
countries:{MO:"ማካኡ ልዩ የአስተዳደር ክልል ቻይና",PN:"ፒትካኢርን አይስላንድ"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
