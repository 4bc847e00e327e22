export default {
tg:{
gregorian:{"eras.wide":["Пеш аз милод","ПаМ"]},
islamic:{date:["EEEE, d MMMM'и' y G","d MMMM'и' y G","d MMM y G","dd/MM/yy GGGGG"]},
"skeletons-generic":{Bh:"~h B",Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a",H:"~HH",Hm:"~HH:mm",Hms:"~HH:mm:ss",h:"~h a",hm:"~h:mm a",hms:"~h:mm:ss a",ms:"~mm:ss"},
"skeletons-islamic":{yyyyMMMM:"MMMM'и' y G",Ed:0,GyMMMEd:0,GyMMMd:0,MEd:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0,yyyyM:0,yyyyMEd:0,yyyyMMMEd:0,yyyyMMMd:0,yyyyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
words:{now:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,"day.past":0,"day.future":0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0}}}
