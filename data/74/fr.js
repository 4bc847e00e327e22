export default {
fr:{
gregorian:{"periods.abbreviated":{afternoon1:"après-midi",evening1:"soir",midnight:"minuit",morning1:"matin",night1:"matin",noon:"midi"},"periods.narrow":{afternoon1:"ap.m.",evening1:"soir",midnight:"minuit",morning1:"mat.",night1:"matin",noon:"midi"}},
skeletons:{Bh:0,Bhm:0,Bhms:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{E:"~ccc",H:"~HH"},
currencyNames:{LAK:"kips laotiens|kip laotien",SLE:"leones sierra-léonais|leone sierra-léonais",SLL:"leones sierra-léonais (1964—2022)|leone sierra-léonais (1964—2022)"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0},
measures:{"furlong.short":null,"stone.short":null}},
fr_BE:{
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","d/MM/yy GGGGG"],time:0},
japanese:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","d/MM/yy GGGGG"],time:0},
islamic:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","d/MM/yy GGGGG"],time:0},
hebrew:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","d/MM/yy GGGGG"],time:0}},
fr_CA:{
gregorian:{"periods.narrow":{afternoon1:"après-midi",evening1:"du soir",midnight:"minuit",morning1:"mat.",night1:"mat.",noon:"midi"}},
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","yy-MM-dd GGGGG"],time:0},
japanese:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","yy-MM-dd GGGGG"],time:0},
hebrew:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","yy-MM-dd GGGGG"],time:0},
skeletons:{MEd:"E MM-dd",MMd:"MM-dd",Md:"MM-dd"},
"skeletons-generic":{MEd:"E M-d",MMd:"MM-d",Md:"M-d"},
currencyNames:{LAK:0},
countries:{BN:"Brunéi",BZ:"Bélize",KN:"Saint‑Kitts‑et‑Nevis",VE:"Vénézuéla",IO:0},
measures:{"furlong.short":0,"stone.short":0},
words:{year:0}},
fr_CD:{
gregorian:{"periods.narrow":{afternoon1:"ap.m.",evening1:"soir",midnight:"min.",morning1:"mat.",night1:"matin",noon:"midi"}}},
fr_CH:{
buddhist:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],time:0},
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],time:0},
islamic:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],time:0},
hebrew:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],time:0},
"skeletons-islamic":{MEd:0,Md:0}},
fr_HT:{
measures:{"furlong.short":0,"stone.short":0}},
fr_RE:{
gregorian:{"periods.abbreviated":{afternoon1:"ap.m.",evening1:"soir",midnight:"min.",morning1:"mat.",night1:"matin",noon:"midi"}}},
fr_SN:{
gregorian:{"periods.abbreviated":{afternoon1:"ap.m.",evening1:"soir",midnight:"min.",morning1:"mat.",night1:"matin",noon:"midi"},"periods.narrow":0}}}
