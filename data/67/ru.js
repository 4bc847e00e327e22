export default {
ru:{
gregorian:{"days.narrow":["вс","пн","вт","ср","чт","пт","сб"]},
skeletons:{GyMMM:"LLL y G",GyMd:0},
"skeletons-generic":{GyMMM:"LLL y 'г'. G",GyMd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LSL:"Лоти"},
zoneNames:{Europe_Further_Eastern:"Минское время",Yukon:0},
measures:{"mile.short":{few:"{0} мили",many:"{0} миль",one:"{0} миля",other:"{0} мили"},"pound.short":{few:"{0} фунт.",many:"{0} фунт.",one:"{0} фунт.",other:"{0} фунт."},grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
rules:{hours:"night1 night1 night1 night1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 evening1 evening1 evening1 evening1 evening1 evening1"}},
ru_UA:{
skeletons:{GyMMM:"LLL y 'г'. G"},
"skeletons-generic":{GyMMM:null}}}
