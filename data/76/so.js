export default {
so:{
gregorian:{"months.wide":["Janaayo","Febraayo","Maarso","Abriil","Maayo","Juun","Luulyo","Agosto","Sebtembar","Oktoobar","Noofeembar","Diseembar"],"months.alone.wide":["Jannaayo","Febraayo","Maarso","Abriil","Maayo","Juun","Luulyo","Ogosto","Sebteembar","Oktoobar","Noofeembar","Diseembar"],"days.alone.short":["Axd","Isn","Tldo","Arbc","Khms","Jmc","Sbti"]},
appended:{Q:"{0} ('rubuc': {1})"},
zoneNames:{Kazakhstan:"Wakhtiga Kazakhistan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{TL:"Timor-Leste",VA:"Magaalada Faatikaan"},
measures:{furlong:{one:"{0} furlong",other:"{0} furlongs"},stone:{one:"{0} dhagax",other:"{0} dhagaxo"},"furlong.short":{},"stone.short":{one:"{0} dx",other:"{0} dx"}},
words:{"kilobyte.binary":"kibi{0}","megabyte.binary":"mebi{0}","gigabyte.binary":"gibi{0}","terabyte.binary":"tebi{0}","petabyte.binary":"pebi{0}"}}}
