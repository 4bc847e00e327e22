export default {
th:{
gregorian:{"days.abbreviated":["อาทิตย์","จันทร์","อังคาร","พุธ","พฤหัส","ศุกร์","เสาร์"],"days.alone.abbreviated":["อาทิตย์","จันทร์","อังคาร","พุธ","พฤหัส","ศุกร์","เสาร์"]},
islamic:{"eras.wide":["ฮิจเราะห์ศักราช","BH"],"eras.abbreviated":["ฮ.ศ.","BH"],"eras.narrow":["ฮ.ศ.","BH"]},
skeletons:{GyMEd:"E d/M/G y"},
"skeletons-generic":{GyMEd:"E ที่ d/M/y G",GyM:"M/y G"},
"skeletons-buddhist":{GyM:"M/G y",GyMEd:"E ที่ d/M/G y"},
currencyNames:{XCG:"กิลเดอร์แคริบเบียน",ZWG:"ทองซิมบับเว"},
zoneNames:{Africa_Western:"เวลาแอฟริกาตะวันตก",Hawaii:"เวลามาตรฐานฮาวาย-อะลูเชียน",Turkey:"เวลามาตรฐานตุรกี|เวลาฤดูร้อนตุรกี|เวลาตุรกี"},
cities:{"America/Coyhaique":"โกไยเก","Pacific/Enderbury":"แคนทอน","Pacific/Kanton":0},
countries:{CQ:"ซาร์ก"},
measures:{chain:null,"chain.short":null}}}
