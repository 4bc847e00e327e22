export default {
ka:{
gregorian:{"periods.narrow":0},
buddhist:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
currencyNames:{SLE:"სიერა-ლეონეს ლეონე",SLL:"სიერა-ლეონეს ლეონე (1964—2022)",WST:"სამოური ტალა"},
cities:{"America/Ciudad_Juarez":"სიუდად-ხუარესი"},
measures:{inch:{},yard:null,furlong:null,mile:null,grain:null,stone:null},
words:{"megabyte.short":0,"gigabyte.short":0}}}
