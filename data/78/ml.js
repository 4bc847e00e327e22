export default {
ml:{
gregorian:{"eras.abbreviated":["ബിസി","എഡി"],"eras.narrow":["ബിസി","എഡി"],time:["zzzz h:mm:ss a","z h:mm:ss a","h:mm:ss a","h:mm a"],date:["y MMMM d, EEEE","y MMMM d","y MMM d","d/M/yy"],glue:["{1}, {0}-ന്","{1}, {0}-ന്","{1}, {0}","{1}, {0}"],clocks:["h:mm a","h:mm:ss a","v h:mm:ss a","HH:mm","HH:mm:ss","v HH:mm:ss"]},
roc:{date:0},
persian:{date:0},
islamic:{"eras.wide":["ഹിജറ","BH"],"eras.abbreviated":["ഹിജറ","BH"],"eras.narrow":["ഹിജറ","BH"],date:0},
hebrew:{date:0},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0,date:0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0,date:0},
indian:{date:0},
currencyNames:{ARS:"അർജന്റീൻ പെസോ",XCG:"കരീബിയൻ ഗിൽഡർ",ZWG:"സിംബാബ്‌വെയൻ ഗോൾഡ്"},
zoneFormats:{gmtFormat:"ജിഎംടി{0}",gmtUnknownFormat:"ജിഎംടി+?"},
zoneNames:{Africa_Western:"പടിഞ്ഞാറൻ ആഫ്രിക്ക സമയം",America_Central:"സെൻട്രൽ സ്റ്റാൻഡേർഡ് സമയം|സെൻട്രൽ ഡേലൈറ്റ് സമയം|സെൻട്രൽ സമയം",America_Eastern:"ഈസ്റ്റേൺ സ്റ്റാൻഡേർഡ് സമയം|ഈസ്റ്റേൺ ഡേലൈറ്റ് സമയം|ഈസ്റ്റേൺ സമയം",America_Mountain:"മൗണ്ടൻ സ്റ്റാൻഡേർഡ് സമയം|മൗണ്ടൻ ഡേലൈറ്റ് സമയം|മൗണ്ടൻ സമയം",America_Pacific:"പസഫിക് സ്റ്റാൻഡേർഡ് സമയം|പസഫിക് ഡേലൈറ്റ് സമയം|വടക്കെ അമേരിക്കൻ പസഫിക് സമയം",Hawaii:"ഹവായ്-അലൂഷ്യൻ സ്റ്റാൻഡേർഡ് സമയം",Turkey:"തുർക്കി സ്റ്റാൻഡേർഡ് സമയം|തുർക്കി വേനൽക്കാല സമയം|തുർക്കി സമയം"},
cities:{"America/Coyhaique":"കൊയൈകേ","America/Indianapolis":"ഇൻഡ്യാനാപോളിസ്","Pacific/Enderbury":"കാന്റൺ ദ്വീപ്","Pacific/Kanton":0},
countries:{CQ:"സാർക്ക്"},
measures:{chain:null,"chain.short":null},
words:{"kilobyte.short":{one:"{0} kB",other:"{0} kB"},"megabyte.short":{one:"{0} MB",other:"{0} MB"},"gigabyte.short":{one:"{0} GB",other:"{0} GB"},"terabyte.short":{one:"{0} TB",other:"{0} TB"},"petabyte.short":{one:"{0} PB",other:"{0} PB"}},
buddhist:{date:0},
japanese:{date:0}}}
