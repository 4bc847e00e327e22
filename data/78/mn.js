export default {
mn:{
skeletons:{Hv:"HH'ц' v"},
"skeletons-generic":{EBh:"B E h 'ц'",GyM:"G y.MM",GyMEd:"E, y.MM.dd G"},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v"},
compact:{short:["one=0 мян'.'|0 мян","","","0 сая","","","0 тэрбум","","000Т","0ИН","",""],currency:["one=¤ 0 мян'.'|¤ 0 мян","","","¤ 0 сая","","","¤ 0 тэрбум","","¤ 000Т","¤ 0ИН","",""]},
currencyNames:{XCG:"Карибын гулдер",ZWG:"Зимбабвегийн гоулд"},
zoneNames:{Africa_Western:"Баруун Африкийн цаг",Hawaii:"Хавай-Алеутын стандарт цаг"},
cities:{"Africa/Addis_Ababa":"Аддис-Абеба","America/Coyhaique":"Койайкэ","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
