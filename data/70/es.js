export default {
es:{
gregorian:{"markers.abbreviated":["a. m.","p. m."],"markers.narrow":["a. m.","p. m."],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","H:mm:ss v"]},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmsvvvv:"h:mm:ss a (vvvv)",hmv:"h:mm a v"},
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",yyyyMMMEd:"EEE, d MMM y G",yyyyMMMMEd:"EEE, d 'de' MMMM 'de' y G"},
"skeletons-chinese":{h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a"},
cities:{"Africa/Conakry":0,"Asia/Khandyga":0,"Europe/Kiev":0},
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_419:{
gregorian:{"days.narrow":["d","l","m","m","j","v","s"],glue:["{1}, {0}","{1}, {0}","{1} {0}","{1}, {0}"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"],"eras.abbreviated":0,"eras.narrow":0},
buddhist:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1}, {0}","{1}, {0}","{1} {0}","{1} {0}"]},
chinese:{glue:0},
cities:{"Africa/Conakry":0,"Asia/Khandyga":0},
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0==%%dord-mascabbrev=.;%digits-ordinal-masculine:-x: −>>;0: =#,##0=º.;%digits-ordinal-feminine:-x: −>>;0: =#,##0=ª.;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_AR:{
gregorian:{"days.narrow":["D","L","M","M","J","V","S"],clocks:["h:mm a","hh:mm:ss","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
"skeletons-generic":{hms:"h:mm:ss a"},
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_BO:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_BR:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_BZ:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_CL:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_CO:{
gregorian:{"days.narrow":["D","L","M","M","J","V","S"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","H:mm:ss","HH:mm:ss v"]},
buddhist:{glue:null},
japanese:{glue:null},
roc:{glue:null},
persian:{glue:null},
islamic:{glue:null},
hebrew:{glue:null},
coptic:{glue:null},
ethiopic:{glue:null},
indian:{glue:null},
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_CR:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_CU:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_DO:{
gregorian:{"days.narrow":["D","L","M","M","J","V","S"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_EC:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_MX:{
gregorian:{"days.narrow":["D","L","M","M","J","V","S"]},
buddhist:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
roc:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
persian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
islamic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
hebrew:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
coptic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
ethiopic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
indian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM, y G","d/M/y GGGGG"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a"},
"skeletons-generic":{h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a"},
countries:{EZ:"zona euro",UN:"ONU"},
numbers:{percentFormat:0,"arab.percentFormat":0}},
es_PA:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_PE:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_PH:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_PR:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}},
es_PY:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_US:{
gregorian:{"days.narrow":["D","L","M","M","J","V","S"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"],"quarters.wide":0,"quarters.alone.wide":0},
japanese:{glue:null},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a"}},
es_UY:{
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}},
es_VE:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
rules:{digitsOrdinal:"%%dord-mascabbrev:0: º;1: ᵉʳ;2: º;3: ᵉʳ;4: º;20: >>;100: >>;%digits-ordinal-masculine-adjective:-x: −>>;0: =#,##0=.=%%dord-mascabbrev=;%digits-ordinal-masculine:-x: −>>;0: =#,##0=.º;%digits-ordinal-feminine:-x: −>>;0: =#,##0=.ª;%digits-ordinal:0: =%digits-ordinal-masculine=;"}}}
