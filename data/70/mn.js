export default {
mn:{
gregorian:{date:["y 'оны' MMMM'ын' d, EEEE 'гараг'","y 'оны' MMMM'ын' d","y 'оны' MMM'ын' d","y.MM.dd"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a (v)","HH:mm","HH:mm:ss","HH:mm:ss (v)"]},
buddhist:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
japanese:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
roc:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
persian:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
islamic:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
hebrew:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
coptic:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
ethiopic:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
indian:{date:["G y 'оны' MMMM'ын' d. cccc 'гараг'","G y 'оны' MM 'сарын' dd","G y 'оны' MMM'ын' d","GGGGG y.MM.dd"]},
skeletons:{Ehm:"E. h:mm a",Ehms:"E. h:mm:ss a",GyMMM:"G y 'оны' MMM",GyMMMEd:"G y 'оны' MMM'ын' d. E",GyMMMd:"G y 'оны' MMM'ын' d",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a (v)",hmv:"h:mm a (v)",yMMM:"y 'оны' MMM",yMMMEd:"y 'оны' MMM'ын' d. E",yMMMM:"y 'оны' MMMM",yMMMd:"y 'оны' MMM'ын' d",yQQQ:"y 'оны' QQQ",yQQQQ:"y 'оны' QQQQ"},
"skeletons-generic":{yyyyMMM:"G y 'оны' MMM",yyyyMMMEd:"G y 'оны' MMM'ын' d. E",yyyyMMMM:"G y 'оны' MMMM",yyyyMMMd:"G y 'оны' MMM'ын' d",yyyyQQQ:"G y 'оны' QQQ",yyyyQQQQ:"G y 'оны' QQQQ"},
"skeletons-chinese":{hm:0,hms:0},
cities:{"Pacific/Kanton":0}}}
