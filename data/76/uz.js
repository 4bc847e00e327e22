export default {
uz:{
islamic:{"months.abbreviated":["Muh.","Saf.","Rab. avv.","Rab. son.","Jum. avv.","Jum. son.","Raj.","Sha.","Ram.","Shav.","Zulq.","Zulh."],"months.wide":["Muharram","Safar","Rabiʼul avval","Rabiʼus soniy","Jumodul avval","Jumodus soniy","Rajab","Sha’bon","Ramazon","Shavvol","Zulqaʼda","Zulhijja"],"months.alone.abbreviated":["Muh.","Saf.","Rab. avv.","Rab. son.","Jum. avv.","Jum. son.","Raj.","Sha.","Ram.","Shav.","Zulq.","Zulh."],"months.alone.wide":["Muharram","Safar","Rabiʼul avval","Rabiʼus soniy","Jumodul avval","Jumodus soniy","Rajab","Sha’bon","Ramazon","Shavvol","Zulqaʼda","Zulhijja"]},
numbers:{"arab.exponential":"^"},
zoneNames:{Kazakhstan:"Qozogʻiston vaqti",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Qostanay":"Qoʻstanay","America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
uz_Cyrl:{
"skeletons-generic":{h:"~h a"},
numbers:{"arab.minusSign":null,"arab.plusSign":null,"arab.nan":0},
zoneNames:{Choibalsan:0,Macquarie:0}}}
