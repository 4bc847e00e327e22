export default {
bs:{
gregorian:{"eras.narrow":["p.n.e.","n.e."]},
roc:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
islamic:{"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0},
chinese:{"months.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"],date:0},
"skeletons-chinese":{Ed:"d, E",Gy:"r U",GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{BAD:"bosansko-hercegovačkih dinara|bosansko-hercegovački dinar|Bosansko-Hercegovačka dinara",BAN:0,BGM:0,CLE:0,CNX:0,COU:0,MCF:0,MDC:0,YUR:0},
zoneNames:{Europe_Central:"Centralnoevropsko standardno vrijeme|Centralnoevropsko ljetno vrijeme|Centralnoevropsko vrijeme",Europe_Eastern:"Istočnoevropsko standardno vrijeme|Istočnoevropsko ljetno vrijeme|Istočnoevropsko vrijeme",Europe_Western:"Zapadnoevropsko standardno vrijeme|Zapadnoevropsko ljetno vrijeme|Zapadnoevropsko vrijeme",GMT:"Griničko vrijeme",Yukon:0},
countries:{CP:"Ostrvo Kliperton",CV:"Kape Verde",GG:"Gernzi",HM:"Herd i arhipelag MekDonald"},
measures:{furlong:null,stone:null,"furlong.short":null,grain:0,"grain.short":0},
words:{megabyte:{few:"{0} megabajta",one:"{0} megabajta",other:"{0} megabajta"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
"skeletons-roc":{M:0,d:0}},
bs_Cyrl:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
measures:{grain:0,"grain.short":0}}}
