export default {
lv:{
gregorian:{clocks:0},
buddhist:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'plkst'. {0}","{1} 'plkst'. {0}","{1}, {0}","{1}, {0}"]},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yMEd:"E, d.M.y."},
"skeletons-chinese":{h:0,hm:0,hms:0},
cities:{"Pacific/Kanton":0}}}
