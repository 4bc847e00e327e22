export default {
ml:{
gregorian:{"eras.abbreviated":["ബി.സി.","എഡി"],"eras.narrow":["ബി.സി.","എഡി"]},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
skeletons:{GyMd:"M/d/y G"},
compact:{long:["0 ആയിരം","","","0 ദശലക്ഷം","","","0 ബില്യൺ","","","0 ട്രില്യൺ","",""]},
zoneNames:{Kazakhstan:"കസാഖിസ്ഥാൻ സമയം",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{MO:"മക്കാവു എസ്.എ.ആർ. ചൈന"}}}
