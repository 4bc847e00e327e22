export default {
eu:{
gregorian:{"months.wide":["urtarrilak","otsailak","martxoak","apirilak","maiatzak","ekainak","uztailak","abuztuak","irailak","urriak","azaroak","abenduak"],"periods.narrow":{afternoon1:"eguerd.",afternoon2:"arrats.",evening1:"iluntz.",midnight:"gauerdia",morning1:"goizald.",morning2:"goizeko",night1:"gaueko"},glue:0,clocks:0},
buddhist:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1}, {0}","{1}, {0}","{1}, {0}","{1}, {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",GyMMMEd:"G y. 'urteko' MMM d, E",GyMMMd:"G y. 'urteko' MMM d",MMMEd:"MMM d, E",MMMMd:"MMMM d",MMMd:"MMM d",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yMMMEd:"y MMM d, E",yMMMMEd:"y('e')'ko' MMMM'k' d, E",yMMMMd:"y('e')'ko' MMMM'ren' d",yMMMd:"y MMM d"},
"skeletons-chinese":{h:0,hm:0,hms:0},
currencyNames:{SLE:0,VED:0},
zoneNames:{Lanka:0,Macau:0},
cities:{"Europe/Kiev":0}}}
