export default {
en:{
roc:{"eras.wide":["Before R.O.C.","Minguo"],"eras.abbreviated":["Before R.O.C.","Minguo"],"eras.narrow":["Before R.O.C.","Minguo"]},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}},
en_001:{
gregorian:{"months.abbreviated":0,"months.alone.abbreviated":0},
currencyNames:{BMD:0,PHP:0,AFN:0,ETB:0,LSL:0,MGA:0,MVR:0,VUV:0},
cities:{"Asia/Aqtau":0},
countries:{BL:"St Barthélemy",KN:"St Kitts & Nevis",LC:"St Lucia",MF:"St Martin",PM:"St Pierre & Miquelon",SH:"St Helena",VC:"St Vincent & Grenadines"},
measures:{grain:0,"grain.short":0}},
en_AU:{
gregorian:{"months.abbreviated":0,"months.alone.abbreviated":0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BOB:"$b"},
currencyNames:{AFN:0,ETB:0,LSL:0,MVR:0,VUV:0},
cities:{"Asia/Rangoon":null},
countries:{BL:"St. Barthélemy",KN:"St. Kitts & Nevis",LC:"St. Lucia",MF:"St. Martin",VC:"St. Vincent & Grenadines"},
measures:{"grain.short":0}},
en_CA:{
gregorian:{"months.abbreviated":["Jan.","Feb.","Mar.","Apr.","May","Jun.","Jul.","Aug.","Sep.","Oct.","Nov.","Dec."],"months.alone.abbreviated":["Jan.","Feb.","Mar.","Apr.","May","Jun.","Jul.","Aug.","Sep.","Oct.","Nov.","Dec."],"days.abbreviated":["Sun.","Mon.","Tue.","Wed.","Thu.","Fri.","Sat."],"days.alone.abbreviated":["Sun.","Mon.","Tue.","Wed.","Thu.","Fri.","Sat."]},
buddhist:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
roc:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
persian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
islamic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
coptic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
ethiopic:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
indian:{date:["EEEE, MMMM d, y G","MMMM d, y G","MMM d, y G","GGGGG y-MM-dd"]},
numbers:{exponential:"e"},
currencySymbols:{JPY:0,USD:0},
currencyNames:{ILS:"Israeli new sheqels|Israeli new sheqel",BMD:0,BYB:0,BYN:0,BYR:0,LVR:0,PHP:0,RUB:0,RUR:0,SHP:0,STN:0,TJR:0,TTD:0,USD:0,AED:0,AFN:0,ETB:0,LSL:0,MGA:0,MVR:0,VUV:0},
zoneNames:{"Pacific/Honolulu":"|||HST|HDT|HST",Alaska:"Alaska Standard Time|Alaska Daylight Time|Alaska Time|AKST|AKDT|AKT",America_Central:"Central Standard Time|Central Daylight Time|Central Time|CST|CDT|CT",America_Eastern:"Eastern Standard Time|Eastern Daylight Time|Eastern Time|EST|EDT|ET",America_Mountain:"Mountain Standard Time|Mountain Daylight Time|Mountain Time|MST|MDT|MT",America_Pacific:"Pacific Standard Time|Pacific Daylight Time|Pacific Time|PST|PDT|PT",Atlantic:"Atlantic Standard Time|Atlantic Daylight Time|Atlantic Time|AST|ADT|AT",Hawaii_Aleutian:"Hawaii-Aleutian Standard Time|Hawaii-Aleutian Daylight Time|Hawaii-Aleutian Time|HAST|HADT|HAT",Newfoundland:"Newfoundland Standard Time|Newfoundland Daylight Time|Newfoundland Time|NST|NDT|NT",Afghanistan:0,Apia:0,Arabian:0,Argentina:0,Australia_Central:0,Australia_CentralWestern:0,Australia_Eastern:0,Australia_Western:0,Bangladesh:0,Bhutan:0,Brasilia:0,Brunei:0,Chatham:0,China:0,Christmas:0,Cocos:0,Colombia:0,Cuba:0,East_Timor:0,Easter:0,Ecuador:0,Falkland:0,French_Southern:0,Galapagos:0,Greenland_Eastern:0,Guyana:0,India:0,Indochina:0,Indonesia_Central:0,Indonesia_Eastern:0,Indonesia_Western:0,Iran:0,Israel:0,Japan:0,Korea:0,Lord_Howe:0,Malaysia:0,Maldives:0,Mexico_Northwest:0,Mexico_Pacific:0,Nepal:0,New_Zealand:0,Norfolk:0,Noronha:0,Pakistan:0,Paraguay:0,Peru:0,Pierre_Miquelon:0,Samoa:0,Taipei:0,Uruguay:0,Venezuela:0,Wallis:0},
cities:{"America/St_Barthelemy":0,"America/St_Johns":0,"America/St_Kitts":0,"America/St_Lucia":0,"America/St_Thomas":0,"America/St_Vincent":0,"Asia/Aqtau":0,"Atlantic/St_Helena":0},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,stone:null,"meter.short":null,"inch.short":{one:"{0} in.",other:"{0} in."},"foot.short":{one:"{0} ft.",other:"{0} ft."},"yard.short":{one:"{0} yd.",other:"{0} yd."},"furlong.short":{one:"{0} fur.",other:"{0} fur."},"mile.short":{one:"{0} mi.",other:"{0} mi."},"ton.short":{one:"{0} tn.",other:"{0} tn."},"ounce.short":{one:"{0} oz.",other:"{0} oz."},"pound.short":{one:"{0} lb.",other:"{0} lb."},"stone.short":{one:"{0} st.",other:"{0} st."},inch:0,foot:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,grain:0,ounce:0,pound:0,"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"gram.short":0,"kilogram.short":0,"grain.short":0},
about:{parent:"en_001"},
countries:{AG:0,BA:0,BL:0,EA:0,GS:0,HM:0,KN:0,LC:0,MF:0,PM:0,SH:0,SJ:0,ST:0,TC:0,TT:0,VC:0,WF:0},
words:{"byte.short":0}},
en_GB:{
measures:{"grain.short":0},
countries:{BL:0,KN:0,LC:0,MF:0,PM:0,SH:0,VC:0}},
en_IN:{
measures:{"grain.short":0},
currencySymbols:{USD:0}},
en_PH:{
currencySymbols:{PHP:"₱"},
about:{parent:"en_001"}}}
