export default {
en:{
buddhist:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
roc:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
persian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
islamic:{"eras.wide":["Anno Hegirae","Before Hijrah"],date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
coptic:{"eras.wide":["","Anno Martyrum"],date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
ethiopic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
indian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","M/d/y G"]},
skeletons:{EBh:"E h B",Eh:"E h a",GyM:"M/y G",GyMEd:"E, M/d/y G",Hv:"HH'h' v",hv:"h a v"},
"skeletons-generic":{yyyyM:"M/y G",yyyyMEd:"E, M/d/y G",yyyyMd:"M/d/y G",GyMd:0},
"skeletons-japanese":{GyM:"M/y GGGGG",GyMEd:"E, M/d/y GGGGG",GyMd:"M/d/y GGGGG",yyyyM:"M/y GGGGG",yyyyMEd:"E, M/d/y GGGGG",yyyyMd:"M/d/y GGGGG",EEEEd:"EEEE d",GyMMMEEEEd:"EEEE, MMM d, y G",MEEEEd:"EEEE, M/d",MMMEEEEd:"EEEE, MMM d",yyyyMEEEEd:"EEEE, MMMM d, y G",yyyyMM:"MM y GGGGG",yyyyMMMEEEEd:"EEEE, MMMM d, y G"},
"skeletons-chinese":{Eh:null},
currencyNames:{KGS:"Kyrgyz soms|Kyrgyz som"},
zoneNames:{Africa_Western:"West Africa Time",Apia:"Samoa Standard Time|Samoa Daylight Time|Samoa Time",Australia_Central:"Australian Central Standard Time|Australian Central Daylight Time|Australian Central Time",Australia_Eastern:"Australian Eastern Standard Time|Australian Eastern Daylight Time|Australian Eastern Time",Australia_Western:"Australian Western Standard Time|Australian Western Daylight Time|Australian Western Time",Brunei:"Brunei Time",Cook:"Cook Islands Standard Time|Cook Islands Summer Time|Cook Islands Time",DumontDUrville:"Dumont d’Urville Time",East_Timor:"Timor-Leste Time",Hawaii:"Hawaii-Aleutian Standard Time|||HST",Hovd:"Khovd Standard Time|Khovd Summer Time|Khovd Time",Kamchatka:"Kamchatka Standard Time|Kamchatka Summer Time|Kamchatka Time",North_Mariana:"Northern Mariana Islands Time",Ponape:"Pohnpei Time",Pyongyang:"North Korea Time",Qyzylorda:"Kyzylorda Standard Time|Kyzylorda Summer Time|Kyzylorda Time",Samoa:"American Samoa Standard Time|American Samoa Daylight Time|American Samoa Time",Taipei:"Taiwan Standard Time|Taiwan Daylight Time|Taiwan Time",Turkey:"Türkiye Standard Time|Türkiye Summer Time|Türkiye Time","Pacific/Honolulu":0},
cities:{"Antarctica/Casey":"Casey Station","Antarctica/DumontDUrville":"Dumont d’Urville Station","Antarctica/Macquarie":"Macquarie Island","Antarctica/Mawson":"Mawson Station","Antarctica/McMurdo":"McMurdo Station","Antarctica/Palmer":"Palmer Land","Antarctica/Rothera":"Rothera Station","Antarctica/Syowa":"Showa Station","Antarctica/Troll":"Troll Station","Antarctica/Vostok":"Vostok Station","Asia/Aqtau":"Aktau","Asia/Qyzylorda":"Kyzylorda","Atlantic/Canary":"Canaries","Atlantic/Faeroe":"Faroes","Australia/Lord_Howe":"Lord Howe Island","Etc/Unknown":"Unknown Location","Indian/Chagos":"Chagos Archipelago","Indian/Christmas":"Christmas Island","Indian/Cocos":"Cocos Islands","Indian/Comoro":"Comoros","Indian/Kerguelen":"Kerguelen Islands","Pacific/Chatham":"Chatham Islands","Pacific/Easter":"Easter Island","Pacific/Enderbury":"Canton Island","Pacific/Galapagos":"Galápagos Islands","Pacific/Kwajalein":"Kwajalein Atoll","Pacific/Marquesas":"Marquesas Islands","Pacific/Midway":"Midway Atoll","Pacific/Norfolk":"Norfolk Island","Pacific/Pitcairn":"Pitcairn Islands","Pacific/Wake":"Wake Island","America/Mexico_City":null},
measures:{chain:{one:"{0} chain",other:"{0} chains"},"chain.short":{one:"{0} ch",other:"{0} ch"}},
rules:{hours:"morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 morning1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 afternoon1 evening1 evening1 evening1 night1 night1 night1"}},
en_001:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
skeletons:{GyMEd:"E, dd/MM/y G",GyMd:"dd/MM/y G"},
"skeletons-japanese":{GyMd:null,yyyyM:null,yyyyMEd:null,yyyyMd:null},
"skeletons-islamic":{Ed:0,M:0,yyyyM:0},
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0},
cities:{"Asia/Aqtau":0},
measures:{chain:null,"chain.short":null}},
en_AE:{
"skeletons-japanese":{Ed:"d E",GyMMMEd:"E, MMM d, y G",GyMMMd:"MMM d, y G",M:"L",MEd:"E, M/d",MMMEd:"E, MMM d",MMMMd:"MMMM d",MMMd:"MMM d",Md:"M/d",yyyyMMMEd:"E, MMM d, y G",yyyyMMMd:"MMM d, y G"},
"skeletons-islamic":{yyyyM:"M/y G",yyyyMEd:"E, M/d/y G",yyyyMd:"M/d/y G"},
zoneNames:{Hawaii:"Hawaii-Aleutian Standard Time","Pacific/Honolulu":0}},
en_AU:{
gregorian:{"months.alone.abbreviated":0},
"skeletons-generic":{GyMEd:"E, d/M/y G"},
"skeletons-islamic":{GyMEd:"E, dd/MM/y G",Ed:0,M:0,yyyyM:0},
zoneNames:{French_Southern:"French Southern and Antarctic Time",Korea:"Korean Standard Time|Korean Summer Time|Korean Time",Samoa:"American Samoa Standard Time|Samoa Summer Time|American Samoa Time",Taipei:"Taiwan Standard Time|Taipei Summer Time|Taiwan Time",Africa_Eastern:0,Arabian:0,Cook:0,Gulf:0,Moscow:0},
cities:{"Pacific/Wallis":"Wallis and Futuna"},
countries:{AG:"Antigua and Barbuda",BA:"Bosnia and Herzegovina",EA:"Ceuta and Melilla",GS:"South Georgia and South Sandwich Islands",HM:"Heard Island and McDonald Islands",KN:"St Kitts and Nevis",PM:"St Pierre and Miquelon",SJ:"Svalbard and Jan Mayen",ST:"São Tomé and Príncipe",TC:"Turks and Caicos Islands",TT:"Trinidad and Tobago",VC:"St Vincent and the Grenadines",WF:"Wallis and Futuna",BL:0,LC:0,MF:0},
buddhist:{date:0},
roc:{date:0},
persian:{date:0},
coptic:{date:0},
ethiopic:{date:0},
indian:{date:0}},
en_BE:{
"skeletons-japanese":{Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMd:"dd/MM/y GGGGG"}},
en_BW:{
"skeletons-japanese":{GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G",MMMEd:"E, d MMM",MMMd:"d MMM",yyyyM:"MM/y GGGGG",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
"skeletons-islamic":{yyyyM:"MM/y GGGGG"},
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_BZ:{
"skeletons-japanese":{MMMEd:"E, d MMM",MMMd:"d MMM",yyyyM:"MM/y GGGGG",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
"skeletons-islamic":{yyyyM:"MM/y GGGGG"}},
en_CA:{
"skeletons-japanese":{Ed:"d E"},
currencySymbols:{XCG:"Cg"},
zoneNames:{Pierre_Miquelon:"Saint-Pierre-et-Miquelon Standard Time|Saint-Pierre-et-Miquelon Daylight Time|Saint-Pierre-et-Miquelon Time|PMST|PMDT|PMT",Afghanistan:0,Alaska:0,America_Central:0,America_Eastern:0,Argentina:0,Australia_CentralWestern:0,Australia_Eastern:0,Australia_Western:0,Bangladesh:0,Bhutan:0,Brasilia:0,Brunei:0,Chatham:0,Christmas:0,Cocos:0,Colombia:0,East_Timor:0,Easter:0,Ecuador:0,Falkland:0,Galapagos:0,Greenland_Eastern:0,Gulf:0,Guyana:0,India:0,Indochina:0,Indonesia_Central:0,Indonesia_Eastern:0,Indonesia_Western:0,Iran:0,Malaysia:0,Maldives:0,Nepal:0,Noronha:0,Pakistan:0,Paraguay:0,Peru:0,Samoa:0,Uruguay:0,Venezuela:0},
cities:{"Asia/Rangoon":0},
measures:{chain:null,"chain.short":null}},
en_CH:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","M.d.y GGGGG"]},
"skeletons-japanese":{GyMd:"dd/MM/y GGGGG",MEd:"E, dd/MM",Md:"dd/MM",yyyyM:"MM/y GGGGG",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMd:"dd/MM/y GGGGG"},
"skeletons-islamic":{yyyyM:0},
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
skeletons:{GyMEd:"E, d/M/y G",GyMd:0},
"skeletons-japanese":{GyMEd:"E, d/M/y GGGGG",MEd:"E, d/M",MMMEEEEd:"EEEE, d MMM",MMMEd:"E, d MMM",MMMMEEEEd:"EEEE, d MMMM",yyyyMMMEEEEd:"EEEE, d MMMM y G",GyMd:"d/M/y GGGGG",M:"L",Md:"d/M",yyyyM:"M/y GGGGG",yyyyMEd:"E, d/M/y GGGGG",yyyyMd:"d/M/y GGGGG",MEEEEd:"EEEE, d/M",yyyyMEEEEd:"EEEE, d MMMM y G",GyMMMEEEEd:null},
"skeletons-islamic":{Ed:0,M:0,yyyyM:0},
compact:{short:["0k","","","0m","","","0bn","","","0tn","",""],currency:["¤0k","","","¤0m","","","¤0bn","","","¤0tn","",""]},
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
en_HK:{
"skeletons-japanese":{yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"}},
en_HU:{
numbers:{decimal:",",group:" "},
about:{parent:"en_150"}},
en_IE:{
"skeletons-japanese":{Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMd:"dd/MM/y GGGGG"}},
en_IN:{
"skeletons-japanese":{GyMMM:"MMM y G",GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G",MEd:"E, dd/MM",Md:"dd/MM",yyyyM:"MM/y GGGGG",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMM:"MMM y G",yyyyMMMEd:"E, d MMM y G",yyyyMMMM:"MMMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
"skeletons-islamic":{yyyyM:"MM/y GGGGG",Ed:0},
compact:{long:["0 thousand","","0 lakh","","0 crore","","","","","0 lakh crore","",""]},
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
skeletons:{GyMd:"y/MM/dd G",H:"H",Hm:"H:mm",Hms:"H:mm:ss",Hmsv:"H:mm:ss v",Hmv:"H:mm v",yM:"MM/y",yMEd:"E, y/MM/dd",yMd:"y/MM/dd"},
"skeletons-generic":{GyMd:"GGGGG y/MM/dd",EHm:"E H:mm",EHms:"E H:mm:ss",Gy:"G y",MEd:"E, MM/dd",Md:"MM/dd",y:"G y",yyyy:"G y",yyyyM:"GGGGG y/MM",yyyyMEd:"GGGGG y/MM/dd, E",yyyyMd:"GGGGG y/MM/dd"},
"skeletons-japanese":{MEd:"E, M/d",Md:"M/d",y:"y G",yyyyMEd:"GGGGG y/MM/dd EEEE",GyMMMEd:"G y MMM d, E",GyMMMd:"G y MMM d",yyyyMMM:"G y MMM",yyyyMMMEd:"G y MMM d, E",yyyyMMMM:"G y MMMM",yyyyMMMd:"G y MMM d",yyyyQQQ:"G y QQQ",yyyyQQQQ:"G y QQQQ",GyMMMEEEEd:"G y MMMM d, EEEE",yyyyMEEEEd:"GGGGG y MMMM d, EEEE",yyyyMM:"GGGGG y MM",yyyyM:null,yyyyMd:null},
"skeletons-islamic":{Gy:"y G",GyMd:"M/d/y G",MEd:"E, M/d",Md:"M/d",y:"y G",yyyy:"y G",yyyyM:"M/y G",yyyyMEd:"E, M/d/y G",yyyyMd:"M/d/y G"},
"skeletons-hebrew":{Gy:"y G"},
"skeletons-chinese":{EHm:"E HH:mm",EHms:"E HH:mm:ss",H:"HH",Hm:"HH:mm",Hms:"HH:mm:ss",MEd:"E, M/d",Md:"M/d"},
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
en_MT:{
"skeletons-japanese":{MMMd:"d MMM",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G"}},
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
"skeletons-japanese":{Md:"dd/MM",yyyyMd:"dd/MM/y GGGGG"},
zoneNames:{Australia_Central:"Australian Central Standard Time|Australian Central Daylight Time|Australian Central Time|ACST|ACDT|ACT",Australia_Eastern:"Australian Eastern Standard Time|Australian Eastern Daylight Time|Australian Eastern Time|AEST|AEDT|AET",Australia_Western:"Australian Western Standard Time|Australian Western Daylight Time|Australian Western Time|AWST|AWDT|AWT"}},
en_PL:{
numbers:{decimal:",",group:".",accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":"#,##0.00 ¤"},
about:{parent:"en_150"}},
en_PT:{
numbers:{decimal:",",group:" ",accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":"#,##0.00 ¤"},
about:{parent:"en_150"}},
en_RO:{
numbers:{decimal:",",group:".",accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":"#,##0.00 ¤"},
about:{parent:"en_150"}},
en_RW:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SD:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_SE:{
"skeletons-japanese":{yyyyM:"MM/y GGGGG",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMd:"dd/MM/y GGGGG"},
"skeletons-islamic":{yyyyM:"MM/y GGGGG"}},
en_SG:{
"skeletons-japanese":{yyyyMEd:"E, dd/MM/y GGGGG"}},
en_SK:{
numbers:{decimal:",",exponential:"e",group:" ",accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":"#,##0.00 ¤"},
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
"skeletons-japanese":{MEd:"E, dd/MM",MMMEd:"E, d MMM",MMMd:"d MMM",Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ZM:{
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}},
en_ZW:{
"skeletons-japanese":{MMMEd:"E, d MMM",MMMd:"d MMM",Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
zoneNames:{Africa_Western:"West Africa Time|||WAT|WAST|WAT"}}}
