export default {
hr:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
numbers:{minusSign:0},
compact:{currency:["0000¤","00 tis'.' ¤","","0 mil'.' ¤","","","0 mlr'.' ¤","","","0 bil'.' ¤","",""]},
currencySymbols:{HRK:0,PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
currencyNames:{LSL:"lesoto lotija|lesoto loti",XXX:"nepoznata valuta"},
zoneNames:{Pitcairn:"vrijeme Pitcairna",Ponape:"vrijeme Ponapea",Yukon:0},
cities:{"Atlantic/Cape_Verde":"Zelenortski Otoci","Indian/Christmas":"Božićni otok","Indian/Cocos":"Kokosovi otoci","Indian/Comoro":"Komori","Pacific/Easter":"Uskršnji otok"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
