export default {
tt:{
skeletons:{GyMMM:"MMM y G"},
"skeletons-generic":{GyMMM:"G y 'ел', MMM"},
compact:{currency:["0 мең ¤","","","0 млн ¤","","","0 млрд ¤","","000млрд ¤","0 трлн ¤","",""]},
currencyNames:{XCG:"кариб гульдены",ZWG:"Зимбабве алтыны"},
zoneNames:{Africa_Western:"Көнбатыш Африка вакыты",Hawaii:"Гавай-Алеут стандарт вакыты"},
cities:{"America/Coyhaique":"Куяйкә","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
