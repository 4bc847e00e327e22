export default {
eu:{
buddhist:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
japanese:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
roc:{"eras.wide":["R.O.C. aurretik","ROC"],"eras.abbreviated":["R.O.C. aurretik","ROC"],"eras.narrow":["R.O.C. aurretik","ROC"],date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
persian:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
islamic:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
hebrew:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
coptic:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
ethiopic:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
indian:{date:["G. 'aroko' y. 'urteko' MMMM d, EEEE","G. 'aroko' y. 'urteko' MMMM d","G. 'aroko' y('e')'ko' MMM d","G y-MM-dd"]},
skeletons:{EBh:"E B h",GyM:"G y/M",GyMEd:"G y/M/d, E",h:0},
"skeletons-generic":{GyM:"G. 'aroko' y-MM",GyMEd:"G 'aroko' y-MM-dd, E"},
"skeletons-chinese":{EBh:"E h B",h:0},
currencyNames:{XCG:"florin karibetarra",ZWG:"urre zimbabwetarra"},
zoneNames:{Africa_Western:"Afrikako mendebaldeko ordua",Hawaii:"Hawaii-Aleutiar uharteetako ordu estandarra|||HAST","Pacific/Honolulu":0},
cities:{"America/Araguaina":0,"America/Argentina/Tucuman":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Hovd":0,"Asia/Urumqi":0,"Europe/Busingen":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Noumea":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
