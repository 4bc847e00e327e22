export default {
as:{
gregorian:{glue:0},
buddhist:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
japanese:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
roc:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
persian:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
islamic:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
coptic:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"]},
indian:{glue:["{1} {0} বজাত","{1} {0} বজাত","{1} {0}","{1} {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.wide":0,"months.alone.abbreviated":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
"skeletons-generic":{Ed:"d, E",MEd:"MM-dd, E",Md:"MM-dd",yyyyMMMEd:"E, d MMM y G",Gy:0,h:0,hm:0,hms:0},
"skeletons-chinese":{Gy:"r U",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",MEd:0,Md:0},
numbers:{accountingFormat:"¤ #,##,##0.00"},
currencyNames:{XXX:"(অজ্ঞাত মুদ্ৰা)|(মুদ্ৰাৰ একক অজ্ঞাত)"},
cities:{"Pacific/Kanton":0}}}
