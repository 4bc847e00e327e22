export default {
az:{
gregorian:{"periods.wide":0},
persian:{"months.wide":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.abbreviated":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.alone.abbreviated":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"],"months.alone.wide":["fərvərdin","ordibeheşt","xordəd","tir","mordəd","şəhrivar","mehr","abən","azər","dey","bəhmən","isfənd"]},
skeletons:{E:0,EHm:0,EHms:0,Gy:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{Bh:"~h B",Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",Ed:"~d, E",MMMMd:"~MMMM d",y:0,yyyy:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,y:0,yyyy:0,yyyyQQQ:0,yyyyQQQQ:0},
currencyNames:{SLE:"Sierra Leon leonu",SLL:"Sierra Leon leonu (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null},
measures:{furlong:null,mile:null,grain:null,stone:null,"millimeter.short":{},"meter.short":{},"kilometer.short":{},"inch.short":{},"foot.short":{},"yard.short":{},"ton.short":null,"ounce.short":{},"pound.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
az_Cyrl:{
gregorian:{"periods.wide":0},
skeletons:{MMM:0},
countries:{IO:0}}}
