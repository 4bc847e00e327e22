export default {
vi:{
gregorian:{"eras.wide":["Trước CN","sau CN"],"eras.abbreviated":["Trước CN","sau CN"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMMM:0,GyMMMMEd:0,GyMMMMd:0,yyyyMMMMEd:0,yyyyMMMMd:0},
currencySymbols:{JPY:0,PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LSL:"Ioti Lesotho"},
zoneNames:{Azores:"Giờ Chuẩn Azores|Giờ Mùa Hè Azores|Giờ Azores",Europe_Further_Eastern:"Giờ Châu Âu Viễn Đông",Yukon:0},
cities:{"Etc/Unknown":"Thành phố Không xác định"},
countries:{HK:"Hồng Kông, Trung Quốc",MO:"Macao, Trung Quốc",SZ:"Swaziland",VI:"Quần đảo Virgin thuộc Mỹ"},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
