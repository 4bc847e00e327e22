export default {
ne:{
gregorian:{"quarters.wide":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"quarters.abbreviated":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"quarters.alone.wide":["प्रथम त्रैमासिक","द्वितीय त्रैमासिक","तृतीय त्रैमासिक","चतुर्थ त्रैमासिक"],"quarters.alone.abbreviated":["पहिलो त्रैमासिक","दोस्रो त्रैमासिक","तेस्रो त्रैमासिक","चौथो त्रैमासिक"],"periods.wide":0,"periods.narrow":0},
skeletons:{GyMd:"M/d/y G",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MEd:0,MMM:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0,yM:0,yMEd:0,yMMM:0,yMMMEd:0,yMMMM:0,yMMMd:0,yMd:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{Ed:"~d, E",GyMd:"M/d/y GGGGG",y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
appended:{Q:"{0} ('त्रैमासिक': {1})"},
currencyNames:{SLE:"सियरा लियोनेन लियोन",SLL:"सियरा लियोनेन लियोन (1964—2022)"},
cities:{"America/Ciudad_Juarez":"जुआरेज सहर","America/Toronto":"टोरोन्टो"},
countries:{TR:"तुर्किये"},
measures:{yard:null,gram:null,grain:null,ounce:null,pound:null,"stone.short":{}},
words:{"byte.short":0,"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0}}}
