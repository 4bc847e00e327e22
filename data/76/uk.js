export default {
uk:{
gregorian:{"days.wide":["неділя","понеділок","вівторок","середа","четвер","пʼятниця","субота"],"periods.wide":{afternoon1:"дня",evening1:"вечора",midnight:"ночі",morning1:"ранку",night1:"ночі",noon:"дня"},"periods.abbreviated":{afternoon1:"дня",evening1:"вечора",midnight:"ночі",morning1:"ранку",night1:"ночі",noon:"дня"}},
compact:{"%":"{0} %","‰":"{0} ‰"},
zoneNames:{Kazakhstan:"за часом у Казахстані",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
