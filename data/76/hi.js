export default {
hi:{
zoneNames:{Kazakhstan:"कज़ाखस्तान समय",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
hi_Latn:{
gregorian:{date:["EEEE, d MMMM y","d MMMM, y","dd MMM, y","dd/MM/y"]},
buddhist:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
roc:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
persian:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
coptic:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
ethiopic:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
indian:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","d/M/y GGGGG"]},
skeletons:{GyMMMEEEEd:"G y, dd MMMM, E"},
"skeletons-generic":{GyMMMEEEEd:"EEEE, d MMM y G"},
cities:{"Europe/Uzhgorod":0},
countries:{IN:"Bharat"},
measures:{ton:{one:"{0} tonne",other:"{0} tons"}}}}
