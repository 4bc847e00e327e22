export default {
uk:{
gregorian:{date:["EEEE, d MMMM y 'р'.","d MMMM y 'р'.","d MMM y 'р'.","dd.MM.yy"],clocks:0},
buddhist:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
japanese:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
roc:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
persian:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
islamic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
hebrew:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
coptic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
ethiopic:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
indian:{date:["EEEE, d MMMM y 'р'. G","d MMMM y 'р'. G","d MMM y 'р'. G","dd.MM.yy GGGGG"],glue:["{1} 'о' {0}","{1} 'о' {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
zoneNames:{Mauritius:"за стандартним часом на острові Маврікій|за літнім часом на острові Маврікій|за часом на острові Маврікій"},
cities:{"Africa/Tripoli":"Тріполі","Indian/Mauritius":"Маврікій","Pacific/Kanton":0},
countries:{TL:"Тімор-Лешті"},
measures:{"furlong.short":{}}}}
