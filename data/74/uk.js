export default {
uk:{
gregorian:{"months.alone.abbreviated":["січ.","лют.","бер.","квіт.","трав.","черв.","лип.","серп.","вер.","жовт.","лист.","груд."],"days.wide":["неділю","понеділок","вівторок","середу","четвер","пʼятницю","суботу"],"periods.abbreviated":{afternoon1:"дня",evening1:"вечора",midnight:"опівночі",morning1:"ранку",night1:"ночі",noon:"опівдні"},"periods.narrow":{afternoon1:"дня",evening1:"вечора",midnight:"ночі",morning1:"ранку",night1:"ночі",noon:"дня"},"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{M:"~L"},
currencyNames:{ISK:"ісландської крони|ісландська крона|ісландські крони|ісландських крон",SLE:"леоне Сьєрра-Леоне",SLL:"леоне Сьєрра-Леоне (1964—2022)"},
zoneNames:{Azerbaijan:"за стандартним азербайджанським часом|за літнім азербайджанським часом|за азербайджанським часом",Azores:"за стандартним часом на Азорських островах|за літнім часом на Азорських островах|за часом на Азорських островах",Cocos:"за часом на Кокосових островах",Davis:"за часом на станції Девіс",DumontDUrville:"за часом на станції Дюмон дʼЮрвіль",Fiji:"за стандартним часом у Фіджі|за літнім часом у Фіджі|за часом у Фіджі",Georgia:"за стандартним грузинським часом|за літнім грузинським часом|за грузинським часом"},
cities:{"America/Ciudad_Juarez":"С’юдад-Хуарес","Atlantic/Azores":"Азорські острови","Atlantic/Canary":"Канарські острови","Atlantic/Faeroe":"Фарерські острови","Europe/Ulyanovsk":"Ульянівськ","Indian/Cocos":"Кокосові острови"},
countries:{IO:"Британська територія в Індійському океані"},
measures:{inch:{},yard:null,mile:null,grain:{},"furlong.short":{few:"{0} фрл",many:"{0} фрл",one:"{0} фрл",other:"{0} фрл"},"pound.short":{few:"{0} фнт",many:"{0} фнт",one:"{0} фнт",other:"{0} фнт"}},
rules:{digitsOrdinal:"%digits-ordinal:-x: −>>;0: =#,##0=;"}}}
