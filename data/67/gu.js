export default {
gu:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Norfolk:"નોરફૉક આઇલેન્ડ માનક સમય|નોરફૉક આઇલેન્ડ ગ્રીષ્મ સમય|નોરફૉક આઇલેન્ડ સમય",Yukon:0},
measures:{furlong:null,stone:{one:"{0} સ્ટોન",other:"{0} સ્ટોન્સ"},"furlong.short":null,grain:0,"grain.short":0},
words:{"petabyte.short":{one:"{0} પીબી",other:"{0} પીબી"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
