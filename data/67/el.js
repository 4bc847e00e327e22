export default {
el:{
gregorian:{date:["EEEE, d MMMM y","d MMMM y","d MMM y","d/M/yy"]},
skeletons:{GyMMMEd:"E, d MMM y G",MEd:"E, d/M",MMMEd:"E, d MMM",MMMMEd:"E, d MMMM",yMEd:"E, d/M/y",yMMMEd:"E, d MMM y",yQQQ:"y QQQ",yQQQQ:"y QQQQ",GyMd:0},
"skeletons-generic":{GyMMMEd:0,MEd:0,MMMEd:0,MMMMEd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{LSL:"λότι Λεσόθο"},
zoneNames:{Yukon:0},
countries:{SZ:"Σουαζιλάνδη"},
measures:{furlong:null,ton:{one:"{0} τόνος",other:"{0} τόνοι"},stone:null,"furlong.short":null,"ton.short":{one:"{0} τ.",other:"{0} τ."},"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
