export default {
ru:{
gregorian:{date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d MMM y 'г'.","dd.MM.y"],glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"],clocks:0},
buddhist:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
japanese:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
roc:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
persian:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
islamic:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
hebrew:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
coptic:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
ethiopic:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
indian:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d MMM y 'г'. G","dd.MM.y G"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",Gy:"y 'г'. G",GyMMM:"LLL y 'г'. G",GyMMMEd:"E, d MMM y 'г'. G",GyMMMd:"d MMM y 'г'. G",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yMEd:"ccc, dd.MM.y 'г'.",yMMM:"LLL y 'г'.",yMMMEd:"E, d MMM y 'г'.",yMMMM:"LLLL y 'г'.",yMMMd:"d MMM y 'г'.",yQQQ:"QQQ y 'г'.",yQQQQ:"QQQQ y 'г'."},
"skeletons-generic":{Ehm:"ccc, h:mm a",Ehms:"ccc, h:mm:ss a",y:"y 'г'. G",yyyy:"y 'г'. G",yyyyMMM:"LLL y 'г'. G",yyyyMMMEd:"E, d MMM y 'г'. G",yyyyMMMM:"LLLL y 'г'. G",yyyyMMMd:"d MMM y 'г'. G",yyyyQQQ:"QQQ y 'г'. G",yyyyQQQQ:"QQQQ y 'г'. G"},
cities:{"Pacific/Kanton":0},
countries:{BN:"Бруней-Даруссалам",CK:"Острова Кука",KY:"Острова Кайман",MH:"Маршалловы Острова",SB:"Соломоновы Острова",SC:"Сейшельские Острова",TC:"о-ва Тёркс и Кайкос"},
rules:{digitsOrdinal:0}}}
