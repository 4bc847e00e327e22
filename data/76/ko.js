export default {
ko:{
gregorian:{"periods.wide":{afternoon1:"오후",evening1:"저녁",midnight:"자정",morning1:"아침",morning2:"오전",night1:"밤",noon:"정오"},"periods.abbreviated":{afternoon1:"오후",evening1:"저녁",midnight:"자정",morning1:"아침",morning2:"오전",night1:"밤",noon:"정오"},"periods.narrow":{afternoon1:"오후",evening1:"저녁",midnight:"자정",morning1:"아침",morning2:"오전",night1:"밤",noon:"정오"}},
"skeletons-chinese":{h:null},
currencyNames:{TRY:"튀르키예 리라"},
zoneNames:{Kazakhstan:"카자흐스탄 시간",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
