export default {
ca:{
gregorian:{"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","H:mm:ss v"]},
buddhist:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
numbers:{percentFormat:0,"arab.percentFormat":0},
cities:{"Europe/Kiev":"Kíev","Pacific/Kanton":0},
countries:{AX:"Illes Aland",BQ:"Antilles Neerlandeses",KG:"Kirguizistan",MP:"Illes Mariannes del Nord",SZ:"eSwatini",TL:"Timor Oriental"},
words:{kilobyte:{one:"{0} quilobyte",other:"{0} quilobytes"}},
rules:{cardinal:{one:"i = 1 and v = 0"}}}}
