export default {
sd:{
gregorian:{"markers.abbreviated":["صبح، منجهند","شام، منجهند"],"markers.narrow":["صبح، منجهند","منجهند، شام"],date:0},
indian:{"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
"skeletons-generic":{GyMd:"~GGGGG y-MM-dd"},
numbers:{accountingFormat:0},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
cities:{"Pacific/Kanton":0},
countries:{AG:"انٽيگا ۽ باربوڊا",BA:"بوسنيا ۽ ھرزيگوينا",CI:"ڪوٽ ڊي وار"}},
sd_Deva:{
gregorian:{"months.wide":["जनवरी","फरवरी","मार्चु","अप्रैल","मई","जून","जुलाई","अगस्ट","सप्टेंबर","ऑक्टोबर","नवंबर","डिसंबर"],"markers.wide":["मंझंदि खां पहिंरियों","मंझंदि खां पोइ"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
zoneFormats:{gmtFormat:0,gmtZeroFormat:0},
countries:{PK:0}},
sd_IN:{
about:{parent:0,alias:0}}}
