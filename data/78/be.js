export default {
be:{
skeletons:{H:"H",Hv:"HH 'г' v"},
"skeletons-generic":{H:"~HH",Hv:"~HH'h' v",h:"~h a"},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"карыбскага гульдэна|карыбскі гульдэн|карыбскія гульдэны|карыбскіх гульдэнаў",ZWG:"зімбабвійскага залатога|зімбабвійскі залаты|зімбабвійскія залатыя|зімбабвійскіх залатых"},
zoneNames:{Africa_Western:"Заходнеафрыканскі час",Hawaii:"Гавайска-Алеуцкі стандартны час"},
cities:{"America/Coyhaique":"Кайайке","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
