export default {
fa:{
gregorian:{"months.abbreviated":["ژانویهٔ","فوریهٔ","مارس","آوریل","مهٔ","ژوئن","ژوئیهٔ","اوت","سپتامبر","اکتبر","نوامبر","دسامبر"],"periods.wide":{afternoon1:"ظهر",afternoon2:"عصر",morning1:"بامداد",morning2:"صبح",night1:"شب",night2:"نیمه‌شب"}},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
compact:{short:["0 هزار","","","0 میلیون","","000 م","0 م","","one=000 ب|000 میلیارد","one=0 ت|0 تریلیون","00 ت",""]},
currencySymbols:{XOF:0,PHP:0},
currencyNames:{BYB:"روبل جدید بیلوروسی (۱۹۹۴ تا ۱۹۹۹)",BYN:"روبل بلاروسی",USD:"دلار امریکا",XXX:"(ارز نامشخص)|(واحد ارز نامشخص)"},
zoneNames:{New_Zealand:"وقت عادی زلاند نو|وقت تابستانی زلاند نو|وقت زلاند نو",Yukon:0},
cities:{"Asia/Amman":"عمّان"},
countries:{TF:"سرزمین‌های جنوب فرانسه"},
measures:{furlong:null,stone:null,"millimeter.short":{one:"{0} م‌م",other:"{0} م‌م"},"centimeter.short":{one:"{0} سانت",other:"{0} سانت"},"meter.short":{one:"{0} متر",other:"{0} متر"},"kilometer.short":{one:"{0} کیلومتر",other:"{0} کیلومتر"},"furlong.short":null,"kilogram.short":{one:"{0} کیلوگرم",other:"{0} کیلوگرم"},"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.short":{one:"{0} کیلوبایت",other:"{0} کیلوبایت"},"megabyte.short":{one:"{0} مگابایت",other:"{0} مگابایت"},"gigabyte.short":{one:"{0} گیگابایت",other:"{0} گیگابایت"},"terabyte.short":{one:"{0} ترابایت",other:"{0} ترابایت"},"petabyte.short":{one:"{0} پتابایت",other:"{0} پتابایت"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0}}}
