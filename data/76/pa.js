export default {
pa:{
"skeletons-generic":{MMMMd:"d MMMM"},
"skeletons-chinese":{MMMMd:"MMMM d"},
numbers:{"arab.accountingFormat":"¤#,##,##0.00","arab.decimal":null,"arab.exponential":null,"arab.group":null,"arab.minusSign":null,"arab.perMille":null,"arab.percentSign":null,"arab.plusSign":null,"arab.currencyFormat":null},
zoneNames:{Kazakhstan:"ਕਜ਼ਾਖ਼ਸਤਾਨ ਵੇਲਾ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Africa/Djibouti":"ਜਿਬੂਤੀ","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{DJ:"ਜਿਬੂਤੀ"}}}
