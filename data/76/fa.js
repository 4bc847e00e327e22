export default {
fa:{
gregorian:{"periods.narrow":0},
numbers:{"arab.exponential":null,"arab.nan":0},
narrowCurrencySymbols:{BYN:"Br"},
currencyNames:{BGN:"لو بلغارستان",ILS:"شِکِل جدید اسرائیل",PLN:"زلوتی لهستان"},
zoneNames:{Australia_CentralWestern:"وقت عادی مرکز استرالیای غربی|وقت تابستانی مرکز استرالیای غربی|وقت مرکز استرالیای غربی",Australia_Eastern:"وقت عادی استرالیای شرقی|وقت تابستانی استرالیای شرقی|وقت استرالیای شرقی",Australia_Western:"وقت عادی استرالیای غربی|وقت تابستانی استرالیای غربی|وقت استرالیای غربی",Kazakhstan:"وقت قزاقستان",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Ojinaga":"اوجیناگا","Pacific/Chatham":"چت‌هام","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
