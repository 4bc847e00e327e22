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
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a"},
currencyNames:{SLE:"სიერა-ლეონეს ლეონე",SLL:"სიერა-ლეონეს ლეონე (1964—2022)",WST:"სამოური ტალა"},
cities:{"America/Ciudad_Juarez":"სიუდად-ხუარესი"},
measures:{inch:{},yard:null,furlong:null,mile:null,grain:null,stone:null},
words:{"megabyte.short":0,"gigabyte.short":0}}}
