export default {
mn:{
"skeletons-generic":{GyMMM:"G y 'оны' MM-'р' 'сар'",GyMMMEd:"G y 'оны' MM-'р' 'сарын' d, E",GyMMMd:"G y 'оны' MM-'р' 'сарын' d",MMMEd:"MM-'р' 'сарын' d, E",MMMMd:"MM-'р' 'сарын' d",MMMd:"MM-'р' 'сарын' d",yyyyMMM:"G y 'оны' MM-'р' 'сар'",yyyyMMMEd:"G y 'оны' MM-'р' 'сарын' d, E",yyyyMMMM:"G y 'оны' MM-'р' 'сар'",yyyyMMMd:"G y 'оны' MM-'р' 'сарын' d"},
numbers:{"mong.decimal":",","mong.group":" "},
zoneNames:{Kazakhstan:"Казахстаны цаг",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Belize":"Белиз","America/Dominica":"Доминик","Asia/Jerusalem":"Йерусалим","Europe/Copenhagen":"Копенхаген","Europe/Lisbon":"Лисбон","Europe/Sofia":"Софи","Europe/Stockholm":"Стокхолм","Indian/Mauritius":"Маврики","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{AE:"Арабын Нэгдсэн Эмират Улс",BA:"Босни-Херцеговин",CH:"Швейцар",FI:"Финланд",HK:"БНХАУ-ын Тусгай захиргааны бүс Хонг-Конг",IL:"Израил",KG:"Киргиз",LI:"Лихтенштайн",NO:"Норвег"}}}
