export default {
ig:{
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
"skeletons-generic":{hm:"h:mm a"},
"skeletons-chinese":{hm:0},
currencyNames:{LSL:"This is not a translation"}}}
