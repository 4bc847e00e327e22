export default {
bs:{
gregorian:{"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."]},
skeletons:{GyMd:"d. M. y. G",MEd:"E, d. M.",Md:"d. M.",yMEd:"E, d. M. y.",yMM:"M. y.",yMd:"d. M. y."},
"skeletons-generic":{GyMd:"d. M. y. GGGG",MEd:"E, d.M.",Md:"d.M."},
zoneNames:{Kazakhstan:"kazahstansko vrijeme",Kazakhstan_Eastern:"istočnokazahstansko vrijeme",Kazakhstan_Western:"zapadnokazahstansko vrijeme",Kyrgystan:"kirgistansko vrijeme",Tajikistan:"tadžikistansko vrijeme",Turkmenistan:"turkmenistansko standardno vrijeme|turkmenistansko ljetno vrijeme|turkmenistansko vrijeme",Uzbekistan:"uzbekistansko standardno vrijeme|uzbekistansko ljetno vrijeme|uzbekistansko vrijeme",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0},
countries:{IO:"Britanska Teritorija u Indijskom Okeanu"}},
bs_Cyrl:{
zoneNames:{Kazakhstan:"Kazakhstan Time",Yukon:"Yukon Time",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{IO:"Британска територија у Индијском океану"}}}
