export default {
bs:{
gregorian:{clocks:["hh:mm a","hh:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
buddhist:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1}, {0}","{1}, {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"hh:mm a",hms:"hh:mm:ss a",hmsv:"h:mm:ss a (v)",hmv:"h:mm a (v)"},
"skeletons-chinese":{h:0},
dangi:{glue:0},
"skeletons-japanese":{Gy:0,MEd:0,Md:0,y:0,yM:0,yMEd:0,yMMM:0,yMMMEd:0,yMMMd:0,yMd:0,yQQQ:0}},
bs_Cyrl:{
gregorian:{"markers.abbreviated":["пре подне","поподне"],"markers.narrow":["пре подне","поподне"]},
"skeletons-generic":{h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a"},
rules:{spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal-masculine=;%spellout-cardinal-masculine:-x: minus >>;x.x: << zarez >>;0: nula;1: jedan;2: dva;3: tri;4: četiri;5: pet;6: šest;7: sedam;8: osam;9: devet;10: deset;11: jedenaest;12: dvanaest;13: trinaest;14: četrnaest;15: petnaest;16: šestnaest;17: sedamnaest;18: osamnaest;19: devetnaest;20: dvadeset[ >>];30: trideset[ >>];40: četrdeset[ >>];50: pedeset[ >>];60: šezdeset[ >>];70: sedamdeset[ >>];80: osamdeset[ >>];90: devedeset[ >>];100: sto[ >>];200: dvesta[ >>];300: trista[ >>];400: četristo[ >>];500: petsto[ >>];600: šesto[ >>];700: sedamsto[ >>];800: osamsto[ >>];900: devetsto[ >>];1000: <%spellout-cardinal-feminine< hiljada[ >>];1000000: <%spellout-cardinal-masculine< milion[ >>];1000000000: <%spellout-cardinal-masculine< miliard[ >>];1000000000000: <%spellout-cardinal-masculine< bilion[ >>];1000000000000000: <%spellout-cardinal-masculine< biliard[ >>];1000000000000000000: =#,##0=;%spellout-cardinal-neuter:-x: minus >>;x.x: << zarez >>;0: nula;1: jedno;2: dva;3: =%spellout-cardinal-masculine=;20: dvadeset[ >>];30: trideset[ >>];40: četrdeset[ >>];50: pedeset[ >>];60: šezdeset[ >>];70: sedamdeset[ >>];80: osamdeset[ >>];90: devedeset[ >>];100: sto[ >>];200: dvesta[ >>];300: trista[ >>];400: četristo[ >>];500: petsto[ >>];600: šesto[ >>];700: sedamsto[ >>];800: osamsto[ >>];900: devetsto[ >>];1000: <%spellout-cardinal-feminine< hiljada[ >>];1000000: <%spellout-cardinal-masculine< milion[ >>];1000000000: <%spellout-cardinal-masculine< miliard[ >>];1000000000000: <%spellout-cardinal-masculine< bilion[ >>];1000000000000000: <%spellout-cardinal-masculine< biliard[ >>];1000000000000000000: =#,##0=;%spellout-cardinal-feminine:-x: minus >>;x.x: << zarez >>;0: nula;1: jedinica;2: dve;3: =%spellout-cardinal-masculine=;20: dvadeset[ >>];30: trideset[ >>];40: četrdeset[ >>];50: pedeset[ >>];60: šezdeset[ >>];70: sedamdeset[ >>];80: osamdeset[ >>];90: devedeset[ >>];100: sto[ >>];200: dvesta[ >>];300: trista[ >>];400: četristo[ >>];500: petsto[ >>];600: šesto[ >>];700: sedamsto[ >>];800: osamsto[ >>];900: devetsto[ >>];1000: <%spellout-cardinal-feminine< hiljada[ >>];1000000: <%spellout-cardinal-masculine< milion[ >>];1000000000: <%spellout-cardinal-masculine< miliard[ >>];1000000000000: <%spellout-cardinal-masculine< bilion[ >>];1000000000000000: <%spellout-cardinal-masculine< biliard[ >>];1000000000000000000: =#,##0=;"}}}
