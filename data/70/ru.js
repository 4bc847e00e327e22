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
cities:{"Pacific/Kanton":0},
countries:{BN:"Бруней-Даруссалам",CK:"Острова Кука",KY:"Острова Кайман",MH:"Маршалловы Острова",SB:"Соломоновы Острова",SC:"Сейшельские Острова",TC:"о-ва Тёркс и Кайкос"},
rules:{digitsOrdinal:0}}}
