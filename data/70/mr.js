export default {
mr:{
gregorian:{"periods.wide":{afternoon1:"दुपार",evening1:"संध्याकाळ",evening2:"सायंकाळ",midnight:"मध्यरात्र",morning1:"पहाट",morning2:"सकाळ",night1:"रात्र",noon:"मध्यान्ह"},"eras.abbreviated":["इ. स. पू.","इ. स."],"periods.abbreviated":{afternoon1:"दुपार",evening1:"संध्याकाळ",evening2:"सायंकाळ",midnight:"मध्यरात्र",morning1:"पहाट",morning2:"सकाळ",night1:"रात्र",noon:"मध्यान्ह"},"eras.narrow":["इ. स. पू.","इ. स."],"periods.narrow":{afternoon1:"दु",evening1:"सं",evening2:"सा",midnight:"म.रा.",morning1:"प",morning2:"स",night1:"रा",noon:"दु"}},
buddhist:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} {0} वाजता","{1} {0} वाजता","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{GyMd:"d/M/y GGGGG"},
"skeletons-generic":{GyMd:0},
currencyNames:{NIO:"निकाराग्वन कोर्डोबाज|निकाराग्वेचा कोर्डोबा"},
cities:{"Pacific/Kanton":0},
countries:{CI:"Côte d’Ivoire"},
rules:{hours:"night1 night1 night1 night1 morning1 morning1 morning2 morning2 morning2 morning2 morning2 morning2 afternoon1 afternoon1 afternoon1 afternoon1 evening1 evening1 evening2 evening2 evening2 night1 night1 night1"}}}
