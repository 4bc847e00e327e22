export default {
pcm:{
zoneNames:{Kazakhstan:"Kazékstan Taim",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Argentina/San_Juan":"Sán Hwán","America/Argentina/San_Luis":"Sán Luis","Asia/Baku":"Báku","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{GU:"Guám",IO:"Brítísh Índián Óshen Tẹ́rẹ́tri",IR:"Irán",JP:"Japán",LA:"Láos",OM:"Omán",PW:"Paláu",SD:"Sudán",TD:"Chád",TW:"Taíwán"}}}
