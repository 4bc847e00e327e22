export default {
en:{
currencyNames:{XCG:"Caribbean guilders|Caribbean guilder",ZWG:"Zimbabwean gold",ZWL:"Zimbabwean dollars (2009–2024)|Zimbabwean dollar (2009–2024)"},
zoneNames:{Greenland:"Greenland Standard Time|Greenland Summer Time|Greenland Time",Kazakhstan:"Kazakhstan Time",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0}},
en_001:{
measures:{"meter.short":null,"grain.short":null}},
en_AU:{
gregorian:{date:["EEEE, d MMMM y","d MMMM y","d MMM y","d/M/yy"]},
measures:{"meter.short":0,"grain.short":0}},
en_CA:{
currencyNames:{BYN:0,RUB:0},
zoneNames:{Australia_CentralWestern:"Australian Central Western Standard Time|Australian Central Western Daylight Time|Australian Central Western Time|ACWST|ACWDT|ACWT",Australia_Eastern:"Australian Eastern Standard Time|Australian Eastern Daylight Time|Eastern Australia Time|AEST|AEDT|AET",Australia_Western:"Australian Western Standard Time|Australian Western Daylight Time|Western Australia Time|AWST|AWDT",Chatham:"Chatham Standard Time|Chatham Daylight Time|Chatham Time|CHAST|CHADT",Gulf:"Gulf Standard Time|||Gulf Time",Newfoundland:"Newfoundland Standard Time|Newfoundland Daylight Time|Newfoundland Time|NST|NDT|NT",Samoa:"Samoa Standard Time|Samoan Time|Samoa Time",America_Mountain:0,America_Pacific:0,Apia:0,Arabian:0,Atlantic:0,Australia_Central:0,China:0,Cuba:0,Hawaii_Aleutian:0,Israel:0,Japan:0,Korea:0,Lord_Howe:0,Mexico_Northwest:0,Mexico_Pacific:0,New_Zealand:0,Norfolk:0,Taipei:0},
cities:{"Asia/Aqtau":0},
narrowCurrencySymbols:{USD:0}},
en_GB:{
gregorian:{date:0},
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
zoneNames:{Gulf:"Gulf Standard Time|||GST"}},
en_IN:{
gregorian:{date:["EEEE, d MMMM y","d MMMM y","d MMM y","dd/MM/yy"]},
buddhist:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
roc:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
persian:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
coptic:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
ethiopic:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
indian:{date:["EEEE, d MMMM y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
currencyNames:{KGS:"Kyrgyzstani soms|Kyrgyzstani som",VES:"VEF",KZT:"Kazakhstani Tenges|Kazakhstani Tenge",SLE:"Sierra Leonean Leones|Sierra Leonean Leone",TJS:"Tajikistani Somonis|Tajikistani Somoni",TMT:"Turkmenistani Manat",UZS:"Uzbekistani Som"},
zoneNames:{Hovd:"Khovd Standard Time|Khovd Summer Time|Khovd Time"},
cities:{"Asia/Hovd":"Khovd","Asia/Qyzylorda":"Kyzylorda","Asia/Rangoon":0},
measures:{"meter.short":0,"grain.short":0}},
en_ZA:{
numbers:{decimal:",",group:" "}}}
