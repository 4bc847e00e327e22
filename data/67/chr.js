export default {
chr:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
measures:{furlong:null,stone:null,"centimeter.short":{one:"{0} ᏧᎠ",other:"{0} ᏧᎠ"},"inch.short":{one:"{0} ᎢᏏᏔ",other:"{0} ᎢᏏᏔ"},"foot.short":{one:"{0} ᎢᏗᎳ",other:"{0} ᎢᏗᎳ"},"yard.short":{one:"{0} ᏯᏗ",other:"{0} ᏯᏗ"},"furlong.short":null,"mile.short":{one:"{0} ᎢᏳ",other:"{0} ᎢᏳ"},"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
