export default {
se:{
skeletons:{E:0,EHm:0,EHms:0,Ed:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MEd:0,MMM:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0,d:0,ms:0,y:0,yM:0,yMEd:0,yMMM:0,yMMMEd:0,yMMMM:0,yMMMd:0,yMd:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{E:0,EHm:0,EHms:0,Ed:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,H:0,Hm:0,Hms:0,M:0,MEd:0,MMM:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0,d:0,ms:0},
cities:{"America/Curacao":0,"America/Merida":0},
measures:{inch:null,foot:null,ounce:null,pound:null,"millimeter.short":{},"centimeter.short":{},"meter.short":{},"kilometer.short":{},"yard.short":{},"mile.short":{},"gram.short":null,"kilogram.short":{}}},
se_FI:{
gregorian:{"quarters.alone.abbreviated":["1Q","2Q","3Q","4Q"]},
"skeletons-generic":{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,MEd:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0}}}
