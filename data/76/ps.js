export default {
ps:{
islamic:{"months.abbreviated":["محرم","صفر","ربيع","ربيع II","جماد","جماد ۲","رجب","شعبان","رمضان","شوال","دالقاعده","ذي الحج"],"months.alone.abbreviated":["محرم","صفر","ربيع","ربيع II","جماد","جماد ۲","رجب","شعبان","رمضان","شوال","دالقاعده","ذي الحج"]},
numbers:{"arab.exponential":"^"},
zoneNames:{Kazakhstan:"قزاقستان وخت",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
words:{hour:{one:"{0} ساعت",other:"{0} h"},second:{one:"{0} ثانیه",other:"{0} ثانیې"}}},
ps_PK:{
zoneNames:{Mexico_Northwest:0}}}
