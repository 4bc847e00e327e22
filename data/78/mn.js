export default {
mn:{
currencyNames:{XCG:"Карибын гулдер",ZWG:"Зимбабвегийн гоулд"},
zoneNames:{Africa_Western:"Баруун Африкийн цаг",Hawaii:"Хавай-Алеутын стандарт цаг"},
cities:{"Africa/Addis_Ababa":"Аддис-Абеба","America/Coyhaique":"Койайкэ","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
