export default {
tk:{
gregorian:{glue:0,clocks:0},
islamic:{date:["d MMMM y G EEEE","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
"skeletons-islamic":{Ed:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,GyMd:0,MEd:0,MMMEd:0,MMMMEd:0,Md:0,y:0,yMMM:0,yMMMEd:0,yMMMM:0,yMMMd:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0}}}
