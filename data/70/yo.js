export default {
yo:{
gregorian:{glue:0,clocks:0},
buddhist:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} 'ní' {0}","{1} 'ní' {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{hm:0},
compact:{"‰":"{0} àmì ìdákan",currency:0},
zoneNames:{Gulf:"Gulf Standard Time [translation hint: translate as just \"Gulf Time\"]"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null}},
yo_BJ:{
gregorian:{"quarters.alone.wide":["Ìdámẹ́rin kíní","Ìdámẹ́rin Kejì","Ìdámɛ́rin Kɛta","Ìdámẹ́rin Kẹrin"]},
measures:{furlong:0,stone:0,"furlong.short":0,"stone.short":0}}}
