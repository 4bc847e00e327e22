export default {
fr:{
currencyNames:{XCG:"florins caribéens|florin caribéen"},
zoneNames:{Kazakhstan:"heure du Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}},
fr_CA:{
currencyNames:{AFN:"afghanis afghans|afghani afghan"},
zoneNames:{Indian_Ocean:"heure de l’océan Indien",Choibalsan:0,Mexico_Northwest:0},
cities:{"America/North_Dakota/New_Salem":"New Salem [Dakota du Nord]","Atlantic/Canary":"îles Canaries","America/Tegucigalpa":0},
countries:{CP:"île Clipperton"}}}
