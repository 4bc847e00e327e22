export default {
tt:{
currencyNames:{XCG:"кариб гульдены",ZWG:"Зимбабве алтыны"},
zoneNames:{Africa_Western:"Көнбатыш Африка вакыты",Hawaii:"Гавай-Алеут стандарт вакыты"},
cities:{"America/Coyhaique":"Куяйкә","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
