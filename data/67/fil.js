export default {
fil:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
appended:{Q:0},
currencySymbols:{PHP:"₱"},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LSL:"Lesotho Loti"},
zoneNames:{America_Central:"Sentral na Karaniwang Oras|Sentral na Daylight Time|Sentral na Oras",India:"Standard na Oras sa Bhutan",Norfolk:"Standard na Norfolk Island|Daylight Time sa Norfolk Island|Oras sa Norfolk Island",Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
