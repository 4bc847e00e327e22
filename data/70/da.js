export default {
da:{
gregorian:{"days.abbreviated":["søn.","man.","tir.","ons.","tor.","fre.","lør."],"days.short":["sø","ma","ti","on","to","fr","lø"],"days.alone.abbreviated":["søn","man","tir","ons","tor","fre","lør"],"days.alone.short":["sø","ma","ti","on","to","fr","lø"],"eras.wide":["f.Kr.","e.Kr."],clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
buddhist:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
persian:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
islamic:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
hebrew:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
coptic:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
ethiopic:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
indian:{date:["EEEE d. MMMM y G","d. MMMM y G","d. MMM y G","d/M/y"],glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h.mm a",Ehms:"E h.mm.ss a",h:"h a",hm:"h.mm a",hms:"h.mm.ss a",hmsv:"h.mm.ss a v",hmv:"h.mm a v"},
"skeletons-generic":{GyMd:"d/M/y GGGGG",MEd:"E d/M",Md:"d/M",yyyyM:"M/y G",yyyyMEd:"E d/M/y G",yyyyMd:"d/M/y G"},
"skeletons-chinese":{h:0},
cities:{"Europe/Kiev":0},
countries:{BY:"Hviderusland",NL:"Holland"}}}
