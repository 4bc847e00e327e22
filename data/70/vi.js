export default {
vi:{
gregorian:{"eras.abbreviated":["Trước CN","Sau CN"],glue:["{0} {1}","{0} {1}","{0}, {1}","{0}, {1}"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm","HH:mm:ss","HH:mm:ss v"]},
buddhist:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1} 'lúc' {0}","{1} 'lúc' {0}","{1} {0}","{1} {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
cities:{"Europe/Kiev":0}}}
