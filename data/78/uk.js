export default {
uk:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{GyM:"MM y G",GyMEd:"dd-MM-y, E, G",H:"H",Hv:"HH 'год' v",h:0},
"skeletons-generic":{GyM:"MM-y G",GyMEd:"E, dd-MM-y, G",H:"~HH"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{XCG:"карибського гульдена|карибський гульден|карибські гульдени|карибських гульденів",ZWG:"зімбабвійського золотого|зімбабвійський золотий|зімбабвійські золоті|зімбабвійських золотих"},
zoneNames:{Africa_Western:"за західноафриканським часом",Hawaii:"за стандартним гавайсько-алеутським часом",Turkey:"за турецьким стандартним часом|за турецьким літнім часом|за турецьким часом"},
cities:{"America/Coyhaique":"Кояїке","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null},
rules:{digitsOrdinal:"%digits-ordinal:0: =%digits-ordinal-masculine=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=-$(ordinal,few{ій}other{ий})$;%digits-ordinal-neuter:-x: −>>;0: =#,##0=-$(ordinal,few{є}other{е})$;%digits-ordinal-feminine:-x: −>>;0: =#,##0=-$(ordinal,few{я}other{а})$;"}}}
