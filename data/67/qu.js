export default {
qu:{
gregorian:{"eras.wide":["BCE","d.C."],"eras.abbreviated":["BCE","d.C."],"eras.narrow":["BCE","dC"]},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{AED:"AED",AMD:"AMD",AZN:"AZN",LSL:0},
zoneNames:{Yukon:0},
countries:{HK:"Hong Kong (RAE)",MO:"Macao RAE",EU:0,EZ:0,QO:0,UN:0,XA:0,XB:0,ZZ:0},
measures:{furlong:null,stone:null,grain:0,"millimeter.short":0,"centimeter.short":0,"meter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"yard.short":0,"furlong.short":0,"mile.short":0,"gram.short":0,"kilogram.short":0,"ton.short":0,"grain.short":0,"ounce.short":0,"pound.short":0,"stone.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{GHS:0}}}
