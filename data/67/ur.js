export default {
ur:{
islamic:{"months.abbreviated":["محرم","صفر","ربیع الاوّل","ربیع الثّانی","جمادی الاوّل","جمادی الثّانی","رجب","شعبان","رمضان","شوال","ذوالقعدۃ","ذوالحجۃ"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{ERN:"اریٹیریا کا نافکا",LSL:"لیسوتھو لوٹی",SLL:"سیئرا لیون لیون",XXX:"نامعلوم کرنسی|(کرنسی کی نامعلوم یونٹ)"},
zoneNames:{Norfolk:"نارفوک آئلینڈ کا معیاری وقت|نارفوک آئلینڈ کا موسم گرما کا وقت|نارفوک آئلینڈ کا وقت",Yukon:0},
countries:{XB:"مصنوعی بیڑی"},
measures:{furlong:null,pound:{one:"{0} پاؤنڈ",other:"{0} پاؤنڈ"},"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}},
ur_IN:{
currencyNames:{ERN:"اریٹیریائی ناکفا"},
measures:{furlong:0,grain:0}}}
