export default {
mk:{
gregorian:{date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d MMM y 'г'.","d.M.y 'г'."],glue:["{1}, 'во' {0}","{1}, 'во' {0}","{1}, 'во' {0}","{1}, {0}"]},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{GyM:"M.y 'г'. G",GyMEd:"E, d.M.y 'г'. G",H:"H",Hv:"HH 'ч'. v",h:0},
"skeletons-generic":{GyM:"M. y 'г'. G",GyMEd:"E d.M.y 'г'. G",H:0},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
appended:{Q:"{0} ('тримесечје': {1})"},
compact:{currency:["0 илј'.' ¤","","","0 мил'.' ¤","","000 М ¤","0 милј'.' ¤","","one=000 мј'.' ¤|000 ми'.' ¤","0 бил'.' ¤","",""]},
currencyNames:{AFN:"Авганистански авган",ANG:"Холандски антилски гулдени|Холандски антилски гулден",CNH:"Кинески јуани (офшор)",IRR:"Ирански ријали|Ирански ријал",LSL:"Лесотски лоти|Лесотско лоти",MMK:"Мјанмарски кјати|Мјанмарски кјат",OMR:"Омански ријали|Омански ријал",PGK:"Папуански кини|Папуанска кина",QAR:"Катарски ријали|Катарски ријал",VUV:"Вануатски ватуи|Вануатски вату",XCG:"Карипски гулден",YER:"Јеменски ријали|Јеменски ријал",ZWG:"Зимбабвеско злато"},
zoneNames:{Africa_Western:"Западноафриканско време",Hawaii:"Стандардно време во Хаваи - Алеутски острови",South_Georgia:"Време во Јужна Џорџија",Turkey:"Турција стандардно време|Турција летно сметање на времето|Турција време"},
cities:{"America/Coral_Harbour":"Атикокан","America/Coyhaique":"Којајке","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк",SZ:"Есватини"},
measures:{chain:null,"chain.short":null}}}
