export default {
bn:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0 হা","","0 লা","","0 কো","","","one=00 শত কো|00শত কো","00000 কো","0 লা'.'কো'.'","",""]},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Europe_Further_Eastern:"অতিরিক্ত-পূর্ব ইউরোপীয় সময়",Acre:0,Yukon:0},
countries:{MO:"ম্যাকাও এসএআর চীনা"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0}}}
