export default {
vi:{
gregorian:{"days.abbreviated":["CN","Thứ 2","Thứ 3","Thứ 4","Thứ 5","Thứ 6","Thứ 7"],"days.alone.abbreviated":["CN","Thứ 2","Thứ 3","Thứ 4","Thứ 5","Thứ 6","Thứ 7"]},
roc:{"eras.wide":["Trước R.O.C","ROC"],"eras.abbreviated":["Trước R.O.C","ROC"],"eras.narrow":["Trước R.O.C","ROC"]},
skeletons:{EBh:"h 'giờ' B E",Eh:"h 'giờ' a E",GyM:"M/y G",GyMEd:"E, d/M/y G",hv:"h 'giờ' a v",h:0},
"skeletons-generic":{Eh:"h a E",GyMEd:"E d/M/y G",hv:"h 'giờ' a v"},
"skeletons-chinese":{hv:"h a v",h:"h a"},
currencyNames:{XCG:"Guilder Caribe",ZWG:"Zimbabwean Gold"},
zoneNames:{Africa_Western:"Giờ Tây Phi",Hawaii:"Giờ Chuẩn Hawaii-Aleut|||HAST",Turkey:"Giờ Chuẩn Thổ Nhĩ Kỳ|Giờ Mùa Hè Thổ Nhĩ Kỳ|Giờ Thổ Nhĩ Kỳ","Pacific/Honolulu":0},
cities:{"Pacific/Enderbury":"Đảo Canton"},
countries:{AU:"Úc",CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
