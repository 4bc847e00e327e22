export default {
en:{
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"America/St_Barthelemy":0,"Indian/Reunion":0},
countries:{CQ:"Sark",TR:"Türkiye"},
measures:{"grain.short":{one:"{0} gr",other:"{0} gr"}},
rules:{spellout:"%%2d-year:0: hundred;1: oh-=%spellout-numbering=;10: =%spellout-numbering=;%spellout-numbering-year:-x: minus >>;x.x: =#,##0.#=;0: =%spellout-numbering=;1010/100: << >%%2d-year>;1100/100: << >%%2d-year>;2000: =%spellout-numbering=;2010/100: << >%%2d-year>;2100/100: << >%%2d-year>;3000: =%spellout-numbering=;3010/100: << >%%2d-year>;3100/100: << >%%2d-year>;4000: =%spellout-numbering=;4010/100: << >%%2d-year>;4100/100: << >%%2d-year>;5000: =%spellout-numbering=;5010/100: << >%%2d-year>;5100/100: << >%%2d-year>;6000: =%spellout-numbering=;6010/100: << >%%2d-year>;6100/100: << >%%2d-year>;7000: =%spellout-numbering=;7010/100: << >%%2d-year>;7100/100: << >%%2d-year>;8000: =%spellout-numbering=;8010/100: << >%%2d-year>;8100/100: << >%%2d-year>;9000: =%spellout-numbering=;9010/100: << >%%2d-year>;9100/100: << >%%2d-year>;10000: =%spellout-numbering=;%spellout-numbering:-x: minus >>;Inf: infinity;NaN: not a number;0: =%spellout-cardinal=;%spellout-numbering-verbose:-x: minus >>;Inf: infinity;NaN: not a number;0: =%spellout-cardinal-verbose=;%spellout-cardinal:-x: minus >>;x.x: << point >>;Inf: infinite;NaN: not a number;0: zero;1: one;2: two;3: three;4: four;5: five;6: six;7: seven;8: eight;9: nine;10: ten;11: eleven;12: twelve;13: thirteen;14: fourteen;15: fifteen;16: sixteen;17: seventeen;18: eighteen;19: nineteen;20: twenty[->>];30: thirty[->>];40: forty[->>];50: fifty[->>];60: sixty[->>];70: seventy[->>];80: eighty[->>];90: ninety[->>];100: << hundred[ >>];1000: << thousand[ >>];1000000: << million[ >>];1000000000: << billion[ >>];1000000000000: << trillion[ >>];1000000000000000: << quadrillion[ >>];1000000000000000000: =#,##0=;%%and:1: ' and =%spellout-cardinal-verbose=;100: ' =%spellout-cardinal-verbose=;%%commas:1: ' and =%spellout-cardinal-verbose=;100: , =%spellout-cardinal-verbose=;1000: , <%spellout-cardinal-verbose< thousand[>%%commas>];1000000: , =%spellout-cardinal-verbose=;%spellout-cardinal-verbose:-x: minus >>;x.x: << point >>;Inf: infinite;NaN: not a number;0: =%spellout-numbering=;100: << hundred[>%%and>];1000: << thousand[>%%and>];100000/1000: << thousand[>%%commas>];1000000: << million[>%%commas>];1000000000: << billion[>%%commas>];1000000000000: << trillion[>%%commas>];1000000000000000: << quadrillion[>%%commas>];1000000000000000000: =#,##0=;%%tieth:0: tieth;1: ty-=%spellout-ordinal=;%%th:0: th;1: ' =%spellout-ordinal=;%spellout-ordinal:-x: minus >>;x.x: =#,##0.#=;Inf: infinitieth;0: zeroth;1: first;2: second;3: third;4: fourth;5: fifth;6: sixth;7: seventh;8: eighth;9: ninth;10: tenth;11: eleventh;12: twelfth;13: =%spellout-numbering=th;20: twen>%%tieth>;30: thir>%%tieth>;40: for>%%tieth>;50: fif>%%tieth>;60: six>%%tieth>;70: seven>%%tieth>;80: eigh>%%tieth>;90: nine>%%tieth>;100: <%spellout-numbering< hundred>%%th>;1000: <%spellout-numbering< thousand>%%th>;1000000: <%spellout-numbering< million>%%th>;1000000000: <%spellout-numbering< billion>%%th>;1000000000000: <%spellout-numbering< trillion>%%th>;1000000000000000: <%spellout-numbering< quadrillion>%%th>;1000000000000000000: =#,##0=$(ordinal,one{st}two{nd}few{rd}other{th})$;%%and-o:0: th;1: ' and =%spellout-ordinal-verbose=;100: ' =%spellout-ordinal-verbose=;%%commas-o:0: th;1: ' and =%spellout-ordinal-verbose=;100: , =%spellout-ordinal-verbose=;1000: , <%spellout-cardinal-verbose< thousand>%%commas-o>;1000000: , =%spellout-ordinal-verbose=;%spellout-ordinal-verbose:-x: minus >>;x.x: =#,##0.#=;Inf: infinitieth;0: =%spellout-ordinal=;100: <%spellout-numbering-verbose< hundred>%%and-o>;1000: <%spellout-numbering-verbose< thousand>%%and-o>;100000/1000: <%spellout-numbering-verbose< thousand>%%commas-o>;1000000: <%spellout-numbering-verbose< million>%%commas-o>;1000000000: <%spellout-numbering-verbose< billion>%%commas-o>;1000000000000: <%spellout-numbering-verbose< trillion>%%commas-o>;1000000000000000: <%spellout-numbering-verbose< quadrillion>%%commas-o>;1000000000000000000: =#,##0=$(ordinal,one{st}two{nd}few{rd}other{th})$;"}},
en_001:{
"skeletons-islamic":{Ed:"d E",M:"L",yyyyM:"M/y GGGGG"}},
en_AE:{
"skeletons-islamic":{Ed:"d E",GyMMMEd:"E, MMM d, y G",GyMMMd:"MMM d, y G",M:"L",MEd:"E, M/d",MMMEd:"E, MMM d",MMMMd:"MMMM d",MMMd:"MMM d",Md:"M/d",yyyyM:"M/y GGGGG",yyyyMEd:"E, M/d/y GGGGG",yyyyMMMEd:"E, MMM d, y G",yyyyMMMd:"MMM d, y G",yyyyMd:"M/d/y GGGGG"},
islamic:{date:0}},
en_AT:{
currencyLayouts:{EUR:["¤ #,##0.00",",","."]}},
en_AU:{
gregorian:{"months.alone.abbreviated":["Jan","Feb","Mar","Apr","May","June","July","Aug","Sept","Oct","Nov","Dec"],"periods.abbreviated":{afternoon1:"in the afternoon",evening1:"in the evening",midnight:"midnight",morning1:"in the morning",night1:"at night",noon:"midday"},"periods.narrow":{afternoon1:"in the afternoon",evening1:"in the evening",midnight:"midnight",morning1:"in the morning",night1:"at night",noon:"midday"},date:["EEEE d MMMM y","d MMMM y","d MMM y","d/M/yy"],"days.alone.narrow":0,"days.alone.short":0},
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
roc:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
persian:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
coptic:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
ethiopic:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
indian:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"]},
skeletons:{GyMMMEEEEd:"EEEE d MMM y G",MMMEEEEd:"EEEE d MMM",MMMMEEEEd:"EEEE d MMMM",yMMMEEEEd:"EEEE d MMM y",yMMMMEEEEd:"EEEE d MMMM y"},
"skeletons-generic":{yMMMEEEEd:"",yMMMMEEEEd:"",yyyyMMMEEEEd:"EEEE d MMM y G",yyyyMMMMEEEEd:"EEEE d MMMM y G"},
"skeletons-islamic":{Ed:null,M:null,yyyyM:null},
"skeletons-chinese":{GyMMMEEEEd:"",MMMEEEEd:"",MMMMEEEEd:"",yyyyMMMEEEEd:"",yyyyMMMMEEEEd:""},
currencyNames:{SLL:"Sierra Leonean leones (1964–2022)|Sierra Leonean leone (1964–2022)",EUR:0}},
en_BE:{
"skeletons-islamic":{Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMd:"dd/MM/y GGGGG"},
islamic:{date:0,time:0}},
en_BW:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G",MMMd:"d MMM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"}},
en_BZ:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{MMMd:"d MMM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"}},
en_CA:{
gregorian:{date:["EEEE, MMMM d, y","MMMM d, y","MMM d, y","y-MM-dd"],"eras.wide":0},
chinese:{"months.wide":0,"months.alone.wide":0},
skeletons:{MEd:"E, MM-dd",MMdd:"MM-dd",Md:"MM-dd",yM:"y-MM",yMEd:"E, y-MM-dd",yMd:"y-MM-dd"},
"skeletons-generic":{MEd:"E, M/d",Md:"M/d"},
zoneNames:{Gulf:0},
cities:{"Etc/Unknown":0},
countries:{XA:0,XB:0,ZZ:0}},
en_CH:{
"skeletons-islamic":{yyyyM:null}},
en_GB:{
gregorian:{date:["EEEE d MMMM y","d MMMM y","d MMM y","dd/MM/y"]},
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
roc:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
persian:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
coptic:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
ethiopic:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
indian:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","dd/MM/y GGGGG"],time:0},
skeletons:{GyMMMEEEEd:"EEEE d MMM y G",GyMd:"dd/MM/y G",MMMEEEEd:"EEEE d MMM",MMMMEEEEd:"EEEE d MMMM",yMMMEEEEd:"EEEE d MMM y",yMMMMEEEEd:"EEEE d MMMM y"},
"skeletons-generic":{yMMMEEEEd:"",yMMMMEEEEd:"",yyyyMMMEEEEd:"EEEE d MMM y G",yyyyMMMMEEEEd:"EEEE d MMMM y G"},
"skeletons-islamic":{Ed:null,M:null,yyyyM:null},
"skeletons-chinese":{GyMMMEEEEd:"",MMMEEEEd:"",MMMMEEEEd:"",yyyyMMMEEEEd:"",yyyyMMMMEEEEd:""},
zoneNames:{Gulf:0},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null}},
en_HK:{
"skeletons-islamic":{yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
islamic:{date:0}},
en_ID:{
gregorian:{time:["HH.mm.ss zzzz","HH.mm.ss z","HH.mm.ss","HH.mm"],clocks:["h.mm a","h.mm.ss a","h.mm.ss. a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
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
skeletons:{Bhm:"h.mm B",Bhms:"h.mm.ss B",EBhm:"E h.mm B",EBhms:"E h.mm.ss B",EHm:"E HH.mm",EHms:"E HH.mm.ss",Ehm:"E h.mm a",Ehms:"E h.mm.ss a",Hm:"HH.mm",Hms:"HH.mm.ss",Hmsv:"HH.mm.ss v",Hmv:"HH.mm v",hm:"h.mm a",hms:"h.mm.ss a",hmsv:"h.mm.ss. a v",hmv:"h.mm a v",ms:"mm.ss"},
"skeletons-generic":{Hmsv:null,Hmv:null,hmsv:null,hmv:null},
"skeletons-chinese":{Bhm:"h:mm B",Bhms:"h:mm:ss B",EBhm:"E h:mm B",EBhms:"E h:mm:ss B",EHm:"E HH:mm",EHms:"E HH:mm:ss",Ehm:"E h:mm a",Ehms:"E h:mm:ss a",Hm:"HH:mm",Hms:"HH:mm:ss",Hmsv:"",Hmv:"",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"",hmv:"",ms:"mm:ss"},
numbers:{decimal:",",group:"."},
currencySymbols:{IDR:"Rp"},
zoneNames:{Indonesia_Central:"Central Indonesia Time|||WITA",Indonesia_Eastern:"Eastern Indonesia Time|||WIT",Indonesia_Western:"Western Indonesia Time|||WIB"},
about:{parent:"en_001"}},
en_IE:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMd:"dd/MM/y GGGGG"}},
en_IN:{
gregorian:{date:["EEEE d MMMM, y","d MMMM y","d MMM y","dd/MM/yy"]},
buddhist:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
roc:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
persian:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
coptic:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
ethiopic:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
indian:{date:["EEEE d MMMM, y G","d MMMM, y G","d MMM, y G","dd/MM/y GGGGG"]},
skeletons:{GyMMMEEEEd:"EEEE d MMM, y G",MMMEEEEd:"EEEE d MMM",MMMMEEEEd:"EEEE d MMMM",yMMMEEEEd:"EEEE d MMM, y",yMMMMEEEEd:"EEEE d MMMM, y"},
"skeletons-generic":{yMMMEEEEd:"",yMMMMEEEEd:"",yyyyMMMEEEEd:"EEEE d MMM, y G",yyyyMMMMEEEEd:"EEEE d MMMM, y G"},
"skeletons-islamic":{Ed:null,yyyyM:null},
"skeletons-chinese":{GyMMMEEEEd:"",MMMEEEEd:"",MMMMEEEEd:"",yyyyMMMEEEEd:"",yyyyMMMMEEEEd:""},
rules:{spellout:"%%2d-year:0: hundred;1: oh-=%spellout-numbering=;10: =%spellout-numbering=;%spellout-numbering-year:-x: minus >>;x.x: =#,##0.#=;0: =%spellout-numbering=;1010/100: << >%%2d-year>;1100/100: << >%%2d-year>;2000: =%spellout-numbering=;2010/100: << >%%2d-year>;2100/100: << >%%2d-year>;3000: =%spellout-numbering=;3010/100: << >%%2d-year>;3100/100: << >%%2d-year>;4000: =%spellout-numbering=;4010/100: << >%%2d-year>;4100/100: << >%%2d-year>;5000: =%spellout-numbering=;5010/100: << >%%2d-year>;5100/100: << >%%2d-year>;6000: =%spellout-numbering=;6010/100: << >%%2d-year>;6100/100: << >%%2d-year>;7000: =%spellout-numbering=;7010/100: << >%%2d-year>;7100/100: << >%%2d-year>;8000: =%spellout-numbering=;8010/100: << >%%2d-year>;8100/100: << >%%2d-year>;9000: =%spellout-numbering=;9010/100: << >%%2d-year>;9100/100: << >%%2d-year>;10000: =%spellout-numbering=;%spellout-numbering:-x: minus >>;Inf: infinity;NaN: not a number;0: =%spellout-cardinal=;%spellout-numbering-verbose:-x: minus >>;Inf: infinity;NaN: not a number;0: =%spellout-cardinal-verbose=;%spellout-cardinal:-x: minus >>;x.x: << point >>;Inf: infinite;NaN: not a number;0: zero;1: one;2: two;3: three;4: four;5: five;6: six;7: seven;8: eight;9: nine;10: ten;11: eleven;12: twelve;13: thirteen;14: fourteen;15: fifteen;16: sixteen;17: seventeen;18: eighteen;19: nineteen;20: twenty[->>];30: thirty[->>];40: forty[->>];50: fifty[->>];60: sixty[->>];70: seventy[->>];80: eighty[->>];90: ninety[->>];100: << hundred[ >>];1000: << thousand[ >>];100000: << lakh[ >>];10000000: << crore[ >>];1000000000000: << trillion[ >>];1000000000000000: << quadrillion[ >>];1000000000000000000: =#,##0=;%%and:1: ' and =%spellout-cardinal-verbose=;100: ' =%spellout-cardinal-verbose=;%%commas:1: ' and =%spellout-cardinal-verbose=;100: , =%spellout-cardinal-verbose=;1000: , <%spellout-cardinal-verbose< thousand[>%%commas>];1000000: , =%spellout-cardinal-verbose=;%spellout-cardinal-verbose:-x: minus >>;x.x: << point >>;Inf: infinite;NaN: not a number;0: =%spellout-numbering=;100: << hundred[>%%and>];1000: << thousand[>%%and>];100000: << lakh[>%%commas>];10000000: << crore[>%%commas>];1000000000000: << trillion[>%%commas>];1000000000000000: << quadrillion[>%%commas>];1000000000000000000: =#,##0=;%%tieth:0: tieth;1: ty-=%spellout-ordinal=;%%th:0: th;1: ' =%spellout-ordinal=;%spellout-ordinal:-x: minus >>;x.x: =#,##0.#=;Inf: infinitieth;0: zeroth;1: first;2: second;3: third;4: fourth;5: fifth;6: sixth;7: seventh;8: eighth;9: ninth;10: tenth;11: eleventh;12: twelfth;13: =%spellout-numbering=th;20: twen>%%tieth>;30: thir>%%tieth>;40: for>%%tieth>;50: fif>%%tieth>;60: six>%%tieth>;70: seven>%%tieth>;80: eigh>%%tieth>;90: nine>%%tieth>;100: <%spellout-numbering< hundred>%%th>;1000: <%spellout-numbering< thousand>%%th>;1000000: <%spellout-numbering< million>%%th>;1000000000: <%spellout-numbering< billion>%%th>;1000000000000: <%spellout-numbering< trillion>%%th>;1000000000000000: <%spellout-numbering< quadrillion>%%th>;1000000000000000000: =#,##0=$(ordinal,one{st}two{nd}few{rd}other{th})$;%%and-o:0: th;1: ' and =%spellout-ordinal-verbose=;100: ' =%spellout-ordinal-verbose=;%%commas-o:0: th;1: ' and =%spellout-ordinal-verbose=;100: , =%spellout-ordinal-verbose=;1000: , <%spellout-cardinal-verbose< thousand>%%commas-o>;1000000: , =%spellout-ordinal-verbose=;%spellout-ordinal-verbose:-x: minus >>;x.x: =#,##0.#=;Inf: infinitieth;0: =%spellout-ordinal=;100: <%spellout-numbering-verbose< hundred>%%and-o>;1000: <%spellout-numbering-verbose< thousand>%%and-o>;100000/1000: <%spellout-numbering-verbose< thousand>%%commas-o>;1000000: <%spellout-numbering-verbose< million>%%commas-o>;1000000000: <%spellout-numbering-verbose< billion>%%commas-o>;1000000000000: <%spellout-numbering-verbose< trillion>%%commas-o>;1000000000000000: <%spellout-numbering-verbose< quadrillion>%%commas-o>;1000000000000000000: =#,##0=$(ordinal,one{st}two{nd}few{rd}other{th})$;"}},
en_MT:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{MMMd:"d MMM",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G"}},
en_NZ:{
"skeletons-islamic":{Md:"dd/MM",yyyyMd:"dd/MM/y GGGGG"},
gregorian:{date:0},
islamic:{date:0}},
en_PK:{
islamic:{date:0}},
en_SE:{
"skeletons-islamic":{yyyyMEd:"E, dd/MM/y GGGGG",yyyyMd:"dd/MM/y GGGGG"},
islamic:{date:0,time:0}},
en_SG:{
"skeletons-islamic":{yyyyMEd:"E, dd/MM/y GGGGG"},
islamic:{date:0}},
en_ZA:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{MMMd:"d MMM",Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"},
numbers:{decimal:0,group:0}},
en_ZW:{
islamic:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],date:0},
"skeletons-islamic":{MMMd:"d MMM",Md:"dd/MM",yyyyMEd:"E, dd/MM/y GGGGG",yyyyMMMEd:"E, d MMM y G",yyyyMMMd:"d MMM y G",yyyyMd:"dd/MM/y GGGGG"}}}
