export default {
fa:{
islamic:{"months.abbreviated":["محرم","صفر","ربیع‌الاول","ربیع‌الثانی","جمادی‌الاول","جمادی‌الثانی","رجب","شعبان","رمضان","شوال","ذیقعده","ذیحجه"],"months.wide":["محرم","صفر","ربیع‌الاول","ربیع‌الثانی","جمادی‌الاول","جمادی‌الثانی","رجب","شعبان","رمضان","شوال","ذیقعده","ذیحجه"]},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,Ehm:0,Ehms:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,y:0},
currencyNames:{SLE:"لئون سیرالئون",SLL:"لئون سیرالئون - 1964-2022"},
zoneNames:{Africa_Central:"وقت مرکز آفریقا"},
cities:{"America/Ciudad_Juarez":"سیوداد خوارز"},
measures:{millimeter:null,centimeter:{},kilometer:{},inch:{},foot:{},yard:null,furlong:null,mile:null,gram:null,kilogram:{},ton:null,grain:null,ounce:null,pound:null,stone:null,"millimeter.short":{one:"{0} میلی‌متر",other:"{0} میلی‌متر"},"centimeter.short":{one:"{0} سانتی‌متر",other:"{0} سانتی‌متر"},"meter.short":{one:"{0}متر",other:"{0}متر"},"kilometer.short":{one:"{0} کیلومتر",other:"{0} کیلومتر"}},
words:{"kilobyte.binary":"کیبی‌{0}","megabyte.binary":"مبی‌{0}","gigabyte.binary":"گیبی‌{0}","terabyte.binary":"تبی‌{0}","petabyte.binary":"پبی‌{0}","kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
fa_AF:{
persian:{"months.abbreviated":["حمل","ثور","جوزا","سرطان","اسد","سنبلهٔ","میزان","عقرب","قوس","جدی","دلو","حوت"],"months.narrow":["ح","ث","ج","س","ا","س","م","ع","ق","ج","د","ح"],"months.alone.abbreviated":["حمل","ثور","جوزا","سرطان","اسد","سنبلهٔ","میزان","عقرب","قوس","جدی","دلو","حوت"],"months.alone.wide":["حمل","ثور","جوزا","سرطان","اسد","سنبلهٔ","میزان","عقرب","قوس","جدی","دلو","حوت"]},
currencyNames:{AUD:"دالر آسترالیا",BND:"دالر برونی",BYN:"روبل روسیهٔ سفید",BYR:"روبل روسیهٔ سفید (۲۰۰۰–۲۰۱۶)",CAD:"دالر کانادا",CHF:"فرانک سویس",DKK:"کرون دنمارک",JPY:"ین جاپان",MXN:"پزوی مکسیکو",NLG:"گیلدر هالند",NOK:"کرون ناروی",SEK:"کرون سویدن",SGD:"دالر سینگاپور",TJS:"سامانی تاجکستان",USD:"دالر امریکا"}}}
