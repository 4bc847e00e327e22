export default {
ha:{
gregorian:{glue:["{1} {0}","{1} 'da' {0}","{1}, {0}","{1}, {0}"],clocks:0},
buddhist:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
japanese:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
roc:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
persian:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
islamic:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"],"months.wide":0,"months.alone.wide":0},
hebrew:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
coptic:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
ethiopic:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
indian:{glue:["{0} 'da' {1}","{0} 'da' {1}","{0}, {1}","{0}, {1}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
currencyNames:{BBD:"Dalar ƙasar Barbados|Dalar Barbados",BMD:"Dalar ƙasar Bermuda|Dalar Bermuda",BND:"Dalolin Brunei|Dalar Brunei",FJD:"Dalolin Fiji|Dalar Fiji",FKP:"Fam na ƙasar Tsibirai na Falkland|Fam na Tsibirai na Falkland",NZD:"Dalolin New Zealand|Dalar New Zealand",SBD:"Dalolin Tsibirai na Solomon|Dalar Tsibirai na Solomon",SGD:"Dalolin Singapore|dalar Singapore",SHP:"Fam na San Helena",TRY:"Kuɗin Turkiyya|kudin Turkish",UGX:"Sulallan Yuganda|Sulen Yuganda"},
countries:{NG:"Najeriya"},
measures:{pound:{one:"laba {0}",other:"laba-laba {0}"}},
words:{hour:{one:"sa'a {0}",other:"sa'o'i {0}"}},
"skeletons-islamic":{MEd:0,MMMEd:0,MMMMEd:0,Md:0,yM:0,yMEd:0,yMMM:0,yMMMEd:0,yQQQ:0,yQQQQ:0,Ed:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,GyMd:0,M:0,MMMMd:0,MMMd:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0}},
ha_GH:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
