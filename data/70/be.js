export default {
be:{
gregorian:{date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d MMM y 'г'.","d.MM.yy"],clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",Gy:"y 'г'. G",GyMMM:"LLL y 'г'. G",GyMMMEd:"E, d MMM y 'г'. G",GyMMMd:"d MMM y 'г'. G",h:"hh a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-generic":{h:"h a"},
"skeletons-buddhist":{hm:"h.mm a",hms:"h.mm.ss a"},
"skeletons-chinese":{h:0,hm:0,hms:0},
cities:{"Pacific/Kanton":0},
countries:{XB:"псеўдадвухнапрамкавы"}}}
