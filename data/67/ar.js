export default {
ar:{
gregorian:{"periods.wide":{afternoon1:"ظهرًا",afternoon2:"بعد الظهر",evening1:"مساءً",morning1:"فجرًا",morning2:"صباحًا",night1:"منتصف الليل",night2:"ليلاً"},"periods.abbreviated":{afternoon1:"ظهرًا",afternoon2:"بعد الظهر",evening1:"مساءً",morning1:"فجرًا",morning2:"ص",night1:"منتصف الليل",night2:"ليلاً"},glue:0},
buddhist:{glue:0},
japanese:{glue:0},
roc:{glue:0},
persian:{glue:0},
islamic:{glue:0},
hebrew:{glue:0},
coptic:{glue:0},
ethiopic:{glue:0},
indian:{glue:0},
chinese:{glue:0},
skeletons:{MEd:"E، d/M",GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{currency:["¤ 0 ألف","","","¤ 0 مليون","","","¤ 0 مليار","","","¤ 0 ترليون","",""]},
currencySymbols:{XXX:"***",PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Yukon:0},
cities:{"Asia/Amman":"عمان"},
measures:{furlong:null,pound:{few:"{0} أرطل",many:"{0} رطلًا",one:"{0} رطل",other:"{0} رطل",two:"رطلان",zero:"{0} رطل"},stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"megabyte.short":{few:"{0} ميغابايت",many:"{0} ميغابايت",one:"{0} ميغابايت",other:"{0} ميغابايت",two:"{0} ميغابايت",zero:"{0} ميغابايت"},"gigabyte.short":{few:"{0} غيغابايت",many:"{0} غيغابايت",one:"{0} غيغابايت",other:"{0} غيغابايت",two:"{0} غيغابايت",zero:"{0} غيغابايت"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}},
ar_AE:{
numbers:{default:0}},
ar_LY:{
gregorian:{"periods.abbreviated":{afternoon1:"ظهرًا",afternoon2:"بعد الظهر",evening1:"مساءً",morning1:"فجرًا",morning2:"ص",night1:"منتصف الليل",night2:"ل"}}},
ar_SA:{
gregorian:{"periods.abbreviated":{afternoon1:"ظهرًا",afternoon2:"بعد الظهر",evening1:"مساءً",morning1:"فجرًا",morning2:"ص",night1:"منتصف الليل",night2:"ل"}},
measures:{furlong:0,grain:0,stone:0,"furlong.short":0,"grain.short":0,"stone.short":0}}}
