export default {
ky:{
skeletons:{h:0},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"кариб гулдени",ZWG:"Зимбабве алтыны"},
zoneNames:{Africa_Western:"Батыш Африка убактысы",Hawaii:"Гавайи-Алеут кышкы убактысы"},
cities:{"America/Coyhaique":"Койайке","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"саркча (нормандча)"},
measures:{chain:null,"chain.short":null}}}
