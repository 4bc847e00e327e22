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
zoneNames:{Gulf:"Gulf Standard Time [translation hint: translate as just \"Gulf Time\"]"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null}},
yo_BJ:{
gregorian:{"quarters.alone.wide":["Ìdámẹ́rin kíní","Ìdámẹ́rin Kejì","Ìdámɛ́rin Kɛta","Ìdámẹ́rin Kẹrin"]},
measures:{furlong:0,stone:0,"furlong.short":0,"stone.short":0}}}
