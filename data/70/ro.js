export default {
ro:{
gregorian:{"periods.narrow":{afternoon1:"după-amiaza",evening1:"seara",midnight:"miezul nopții",morning1:"dimineața",night1:"noaptea",noon:"la amiază"},glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"],clocks:0},
buddhist:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'la' {0}","{1} 'la' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
currencyNames:{CVE:"escudo din Capul Verde",ILS:"șecheli israelieni noi|șechel israelian nou",MZN:"metical mozambicani|metical mozambican",SCR:"rupii din Seychelles|rupie din Seychelles",SHP:"lire Insula Sf. Elena|liră Insula Sf. Elena",STN:"dobre Sao Tome și Principe|dobra Sao Tome și Principe"},
cities:{"Europe/Kiev":0},
rules:{cardinal:{few:"v != 0 or n = 0 or n % 100 = 2..19",one:"i = 1 and v = 0"}}}}
