export default {
nl:{
gregorian:{"months.abbreviated":["jan.","feb.","mrt.","apr.","mei","jun.","jul.","aug.","sep.","okt.","nov.","dec."],"months.alone.abbreviated":["jan.","feb.","mrt.","apr.","mei","jun.","jul.","aug.","sep.","okt.","nov.","dec."]},
buddhist:{glue:0},
japanese:{glue:0},
roc:{glue:0},
persian:{glue:0},
islamic:{glue:0},
hebrew:{glue:0},
coptic:{glue:0},
ethiopic:{glue:0},
"ethiopic-amete-alem":{glue:0},
indian:{glue:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
dangi:{glue:["{1} 'om' {0}","{1} 'om' {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
currencyNames:{GBP:"Brits pond"},
cities:{"Europe/Kiev":0}}}
