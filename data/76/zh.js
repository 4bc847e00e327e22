export default {
zh:{
currencySymbols:{KRW:0},
currencyNames:{IDR:"印度尼西亚卢比"},
zoneNames:{Galapagos:"科隆群岛时间",Kazakhstan:"哈萨克斯坦时间",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Pacific/Galapagos":"科隆群岛","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
zh_Hans_MY:{
gregorian:{time:["zzzz ah:mm:ss","z ah:mm:ss","ah:mm:ss","ah:mm"]},
buddhist:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
japanese:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
roc:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
persian:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
islamic:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
hebrew:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
coptic:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
ethiopic:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
indian:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
chinese:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
about:{parent:"zh_Hans"}},
zh_Hant:{
zoneNames:{Kazakhstan:"哈薩克時間",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}},
zh_Hant_HK:{
zoneNames:{Macquarie:0},
cities:{"America/Nipigon":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Pacific/Johnston":0}},
zh_Hant_MY:{
gregorian:{time:["zzzz ah:mm:ss","z ah:mm:ss","ah:mm:ss","ah:mm"]},
buddhist:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
japanese:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
roc:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
persian:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
islamic:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
hebrew:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
coptic:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
ethiopic:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
indian:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
chinese:{time:["Bh:mm:ss [zzzz]","Bh:mm:ss [z]","Bh:mm:ss","Bh:mm"]},
about:{parent:"zh_Hant"}}}
