export default {
af:{
gregorian:{"periods.narrow":{afternoon1:"in die middag",evening1:"in die aand",midnight:"mn",morning1:"die oggend",night1:"in die nag"}},
skeletons:{h:0},
"skeletons-generic":{Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a",MEd:"E, d/M",GyM:"MM-y G",GyMEd:"E, dd-MM-y G"},
"skeletons-chinese":{h:0},
compact:{currency:["¤0 k","","","¤0 m","","","¤0 mjd","","","¤0 bn","",""]},
currencyNames:{BYN:"Belarussiese roebel",INR:"Indiese roepee",LSL:"Lesotho-loti",SLL:"Sierra Leoniese leone (1964–2022)",XCG:"Karibiese gulde",ZWG:"Zimbabwiese goud"},
zoneNames:{Africa_Western:"Wes-Afrika-tyd|||WAT",Azerbaijan:"Azerbeidjan-standaardtyd|Azerbeidjan-somertyd|Azerbeidjan-tyd",DumontDUrville:"Dumont d’Urville-tyd",Hawaii:"Hawaii-Aleoete-standaardtyd"},
cities:{"Antarctica/Casey":"Casey-stasie","Antarctica/Davis":"Davis-stasie","Antarctica/DumontDUrville":"Dumont d’Urville-stasie","Antarctica/Mawson":"Mawson-stasie","Antarctica/McMurdo":"McMurdo-stasie","Antarctica/Rothera":"Rothera-navorsingstasie","Antarctica/Syowa":"Syowa-stasie","Antarctica/Troll":"Troll-stasie","Antarctica/Vostok":"Wostok-stasie","Etc/Unknown":"Onbekende ligging","Pacific/Easter":"Paaseiland","Pacific/Enderbury":"Kantoneiland","Pacific/Kwajalein":"Kwajalein Atoll","Pacific/Marquesas":"Marquesas-eilande","Pacific/Pitcairn":"Pitcairn-eilande","Pacific/Wake":"Wake-eiland","Pacific/Noumea":0,"Pacific/Wallis":0,"America/Bahia_Banderas":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
