export default {
dsb:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","'zeg'. H:mm","H:mm:ss","HH:mm:ss v"]},
skeletons:{GyMd:0,Hmsv:0,Hmv:0,MMMMd:0,yMMMM:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a",H:"~HH",Hm:"~HH:mm",Hms:"~HH:mm:ss",h:"~h a",hm:"~h:mm a",hms:"~h:mm:ss a",ms:"~mm:ss",MMMMd:0,Bh:0,Bhm:0,Bhms:0,EBhm:0,EBhms:0,yyyyMMMM:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",Bh:0,H:0,MMMMd:0,h:0,yyyyMMMM:0},
compact:{currency:0,"%":0,"‰":0},
currencyNames:{CNH:0,LSL:0},
zoneNames:{"Etc/UTC":0,Pyongyang:0,Yukon:0},
cities:{"Asia/Karachi":0,"Asia/Rangoon":0},
countries:{EZ:0,MK:0,UN:0,XA:0,XB:0},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{now:0,"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,petabyte:0,"petabyte.short":0,"petabyte.binary":0}}}
