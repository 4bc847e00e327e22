export default {
en:{
buddhist:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
roc:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
persian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
islamic:{"eras.wide":["Anno Hegirae","Before Hijrah"],date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
coptic:{"eras.wide":["","Anno Martyrum"],date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
ethiopic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
indian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
currencyNames:{KGS:"Kyrgyz soms|Kyrgyz som"},
zoneNames:{Africa_Western:"West Africa Time",Apia:"Samoa Standard Time|Samoa Daylight Time|Samoa Time",Australia_Central:"Australian Central Standard Time|Australian Central Daylight Time|Australian Central Time",Australia_Eastern:"Australian Eastern Standard Time|Australian Eastern Daylight Time|Australian Eastern Time",Australia_Western:"Australian Western Standard Time|Australian Western Daylight Time|Australian Western Time",Brunei:"Brunei Time",Cook:"Cook Islands Standard Time|Cook Islands Summer Time|Cook Islands Time",DumontDUrville:"Dumont d’Urville Time",East_Timor:"Timor-Leste Time",Hawaii:"Hawaii-Aleutian Standard Time|||HST",Hovd:"Khovd Standard Time|Khovd Summer Time|Khovd Time",Kamchatka:"Kamchatka Standard Time|Kamchatka Summer Time|Kamchatka Time",North_Mariana:"Northern Mariana Islands Time",Ponape:"Pohnpei Time",Pyongyang:"North Korea Time",Qyzylorda:"Kyzylorda Standard Time|Kyzylorda Summer Time|Kyzylorda Time",Samoa:"American Samoa Standard Time|American Samoa Daylight Time|American Samoa Time",Taipei:"Taiwan Standard Time|Taiwan Daylight Time|Taiwan Time",Turkey:"Türkiye Standard Time|Türkiye Summer Time|Türkiye Time","Pacific/Honolulu":0},
cities:{"Antarctica/Casey":"Casey Station","Antarctica/DumontDUrville":"Dumont d’Urville Station","Antarctica/Macquarie":"Macquarie Island","Antarctica/Mawson":"Mawson Station","Antarctica/McMurdo":"McMurdo Station","Antarctica/Palmer":"Palmer Land","Antarctica/Rothera":"Rothera Station","Antarctica/Syowa":"Showa Station","Antarctica/Troll":"Troll Station","Antarctica/Vostok":"Vostok Station","Asia/Aqtau":"Aktau","Asia/Qyzylorda":"Kyzylorda","Atlantic/Canary":"Canaries","Atlantic/Faeroe":"Faroes","Australia/Lord_Howe":"Lord Howe Island","Etc/Unknown":"Unknown Location","Indian/Chagos":"Chagos Archipelago","Indian/Christmas":"Christmas Island","Indian/Cocos":"Cocos Islands","Indian/Comoro":"Comoros","Indian/Kerguelen":"Kerguelen Islands","Pacific/Chatham":"Chatham Islands","Pacific/Easter":"Easter Island","Pacific/Enderbury":"Canton Island","Pacific/Galapagos":"Galápagos Islands","Pacific/Kwajalein":"Kwajalein Atoll","Pacific/Marquesas":"Marquesas Islands","Pacific/Midway":"Midway Atoll","Pacific/Norfolk":"Norfolk Island","Pacific/Pitcairn":"Pitcairn Islands","Pacific/Wake":"Wake Island","America/Mexico_City":null},
measures:{chain:{one:"{0} chain",other:"{0} chains"},"chain.short":{one:"{0} ch",other:"{0} ch"}},
rules:{hours:"morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 evening1 evening1 evening1 night1 night1 night1"}},
en_001:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0},
cities:{"Asia/Aqtau":0},
measures:{chain:null,"chain.short":null}},
en_AE:{
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0}},
en_AU:{
gregorian:{"months.alone.abbreviated":0},
zoneNames:{French_Southern:"French Southern and Antarctic Time",Korea:"Korean Standard Time|Korean Summer Time|Korean Time",Samoa:"American Samoa Standard Time|Samoa Summer Time|American Samoa Time",Taipei:"Taiwan Standard Time|Taipei Summer Time|Taiwan Time",Africa_Eastern:0,Arabian:0,Cook:0,Gulf:0,Moscow:0},
cities:{"Pacific/Wallis":"Wallis and Futuna"},
countries:{AG:"Antigua and Barbuda",BA:"Bosnia and Herzegovina",EA:"Ceuta and Melilla",GS:"South Georgia and South Sandwich Islands",HM:"Heard Island and McDonald Islands",KN:"St Kitts and Nevis",PM:"St Pierre and Miquelon",SJ:"Svalbard and Jan Mayen",ST:"São Tomé and Príncipe",TC:"Turks and Caicos Islands",TT:"Trinidad and Tobago",VC:"St Vincent and the Grenadines",WF:"Wallis and Futuna",BL:0,LC:0,MF:0},
buddhist:{date:0},
roc:{date:0},
persian:{date:0},
coptic:{date:0},
ethiopic:{date:0},
indian:{date:0}},
en_BW:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_CA:{
currencySymbols:{XCG:"Cg"},
zoneNames:{Pierre_Miquelon:"Saint-Pierre-et-Miquelon Standard Time|Saint-Pierre-et-Miquelon Daylight Time|Saint-Pierre-et-Miquelon Time|PMST|PMDT|PMT",Afghanistan:0,Alaska:0,America_Central:0,America_Eastern:0,Argentina:0,Australia_CentralWestern:0,Australia_Eastern:0,Australia_Western:0,Bangladesh:0,Bhutan:0,Brasilia:0,Brunei:0,Chatham:0,Christmas:0,Cocos:0,Colombia:0,East_Timor:0,Easter:0,Ecuador:0,Falkland:0,Galapagos:0,Greenland_Eastern:0,Gulf:0,Guyana:0,India:0,Indochina:0,Indonesia_Central:0,Indonesia_Eastern:0,Indonesia_Western:0,Iran:0,Malaysia:0,Maldives:0,Nepal:0,Noronha:0,Pakistan:0,Paraguay:0,Peru:0,Samoa:0,Uruguay:0,Venezuela:0},
cities:{"Asia/Rangoon":0},
measures:{chain:null,"chain.short":null}},
en_CH:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","M.d.y GGGGG"]},
numbers:{group:"'"}},
en_CM:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_CZ:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_EE:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_ER:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ES:{
numbers:{decimal:",",group:"."},
about:{parent:"en_150"}},
en_FR:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_GB:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"],time:0},
cities:{"America/Bahia_Banderas":0,"America/Cancun":0,"America/Merida":0}},
en_GE:{
numbers:{decimal:",",group:" "},
currencySymbols:{GEL:"₾"},
about:{parent:"en_150"}},
en_GH:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_GM:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_GS:{
gregorian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
buddhist:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
japanese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
roc:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
persian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
ethiopic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
indian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
chinese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
about:{parent:"en_001"}},
en_HU:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_IN:{
currencyNames:{KGS:"Kyrgyzstani Soms|Kyrgyzstani Som",XCG:"Caribbean Guilders|Caribbean Guilder",ANG:"Netherlands Antillean Guilders|Netherlands Antillean Guilder",VES:"Venezuelan Bolívars|Venezuelan Bolívar",ZWG:"Zimbabwean Gold"},
zoneNames:{Hovd:0},
cities:{"Asia/Hovd":0,"Asia/Qyzylorda":0}},
en_IT:{
numbers:{decimal:",",group:"."},
about:{parent:"en_150"}},
en_JP:{
gregorian:{time:["H:mm:ss zzzz","H:mm:ss z","H:mm:ss","H:mm"],date:["EEEE, MMMM d, y","MMMM d, y","MMM d, y","y/MM/dd"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","H:mm:ss v"]},
buddhist:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
japanese:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/MM/dd"]},
roc:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
persian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
hebrew:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
coptic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
ethiopic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
indian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y/MM/dd"]},
chinese:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
zoneNames:{Alaska:"Alaska Standard Time|Alaska Daylight Time|Alaska Time",America_Central:"Central Standard Time|Central Daylight Time|Central Time",America_Eastern:"Eastern Standard Time|Eastern Daylight Time|Eastern Time",America_Mountain:"Mountain Standard Time|Mountain Daylight Time|Mountain Time",America_Pacific:"Pacific Standard Time|Pacific Daylight Time|Pacific Time",Atlantic:"Atlantic Standard Time|Atlantic Daylight Time|Atlantic Time",Hawaii:"Hawaii-Aleutian Standard Time",Hawaii_Aleutian:"Hawaii-Aleutian Standard Time|Hawaii-Aleutian Daylight Time|Hawaii-Aleutian Time"},
about:{parent:"en"}},
en_KE:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_LR:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_LS:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_LT:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_LV:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_MG:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_MH:{
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0}},
en_MP:{
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0}},
en_MU:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_MW:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_NA:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_NG:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_NO:{
numbers:{decimal:",",group:" ",percentFormat:"#,##0 %","arab.percentFormat":"#,##0%"},
currencySymbols:{NOK:"kr"},
about:{parent:"en_150"}},
en_NZ:{
zoneNames:{Australia_Central:"Australian Central Standard Time|Australian Central Daylight Time|Australian Central Time|ACST|ACDT|ACT",Australia_Eastern:"Australian Eastern Standard Time|Australian Eastern Daylight Time|Australian Eastern Time|AEST|AEDT|AET",Australia_Western:"Australian Western Standard Time|Australian Western Daylight Time|Australian Western Time|AWST|AWDT|AWT"}},
en_PL:{
numbers:{decimal:",",group:"."},
about:{parent:"en_150"}},
en_PT:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_RO:{
numbers:{decimal:",",group:"."},
about:{parent:"en_150"}},
en_RW:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SD:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SK:{
numbers:{decimal:",",exponential:"e",group:" "},
about:{parent:"en_150"}},
en_SL:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SS:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SZ:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_TZ:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_UA:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_UG:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ZA:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ZM:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ZW:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}}}
