export default {
be:{
gregorian:{date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d.MM.y","d.MM.yy"]},
buddhist:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
chinese:{"months.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{currency:["0 тыс'.' ¤","","","0 млн ¤","","","0 млрд ¤ ","00 млрд ¤","","0 трлн ¤","",""]},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:"Br"},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
countries:{XB:"Псеўда-Bidi"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
