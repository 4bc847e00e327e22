export default {
tt:{
gregorian:{"eras.wide":["безнең эрага кадәр","безнең эра"]},
buddhist:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
japanese:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
roc:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
persian:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
islamic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
hebrew:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
coptic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
ethiopic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
indian:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y G","dd.MM.y GGGGG"]},
skeletons:{Ed:"E, d",GyMMMEd:"E, G d MMM y 'ел'",GyMMMd:"G d MMM y 'ел'",MEd:"E, dd.MM",MMMEd:"E, d MMM",yMEd:"E, dd.MM.y",yMMM:"MMM, y 'ел'",yMMMEd:"E, d MMM, y 'ел'",yMMMM:"MMMM, y 'ел'",yMMMd:"d MMM, y 'ел'",yQQQ:"QQQ, y 'ел'",yQQQQ:"QQQQ, y 'ел'"},
"skeletons-generic":{Ed:"~d, E",Gy:"~G y",GyMMM:"~G y MMM",GyMMMEd:"~G y MMM d, E",GyMMMd:"~G y MMM d",MEd:"~MM-dd, E",MMMEd:"~MMM d, E",MMMMd:"~MMMM d",MMMd:"~MMM d",Md:"~MM-dd",y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,MEd:0,MMMEd:0,MMMMd:0,MMMd:0,Md:0,y:0,yyyy:0,yyyyM:0,yyyyMEd:0,yyyyMMM:0,yyyyMMMEd:0,yyyyMMMM:0,yyyyMMMd:0,yyyyMd:0,yyyyQQQ:0,yyyyQQQQ:0},
words:{now:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,"day.past":0,"day.future":0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0}}}
