export default {
tt:{
gregorian:{date:["d MMMM, y 'ел', EEEE","d MMMM, y 'ел'","d MMM, y 'ел'","dd.MM.y"],clocks:0},
buddhist:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
japanese:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
roc:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
persian:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
islamic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
hebrew:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
coptic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
ethiopic:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
indian:{date:["d MMMM, y 'ел' (G), EEEE","d MMMM, y 'ел' (G)","dd.MM.y (G)","dd.MM.y (GGGGG)"]},
skeletons:{Gy:"G y 'ел'",GyMMM:"G y 'ел', MMM",GyMMMEd:"G y 'ел', d MMM, E",GyMMMd:"G y 'ел', d MMM",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yMMM:"y 'ел', MMM",yMMMEd:"y 'ел', d MMM, E",yMMMM:"y 'ел', MMMM",yMMMd:"y 'ел', d MMM",yQQQ:"y 'ел', QQQ",yQQQQ:"y 'ел', QQQQ"},
"skeletons-generic":{y:"G y 'ел'",yyyy:"G y 'ел'",yyyyM:"GGGGG y 'ел', MM",yyyyMMM:"G y 'ел', MMM",yyyyMMMEd:"G y 'ел', d MMM, E",yyyyMMMM:"G y 'ел', MMMM",yyyyMMMd:"G y 'ел', d MMM",yyyyQQQ:"G y 'ел', QQQ",yyyyQQQQ:"G y 'ел', QQQQ"},
countries:{CD:0}}}
