export default {
yue:{
zoneNames:{Kazakhstan:"哈薩克時間",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{AZ:"阿塞拜疆",CN:"中國",GE:"格魯吉亞",HK:"中國香港特別行政區",IT:"意大利",LA:"老撾",MO:"中國澳門特別行政區",NZ:"新西蘭",SA:"沙特阿拉伯",YE:"也門"}},
yue_Hans:{
zoneNames:{Kazakhstan:"哈萨克时间",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
yue_Hant_CN:{
about:{parent:"yue_Hant"}}}
