export default {
os:{
gregorian:{date:["EEEE, d MMMM, y 'аз'","d MMMM, y 'аз'","dd MMM y 'аз'","dd.MM.yy"],clocks:0},
buddhist:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
japanese:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
roc:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
persian:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
islamic:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
hebrew:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
coptic:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
ethiopic:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
indian:{date:["EEEE, d MMMM, y 'аз' G","d MMMM, y 'аз' G","dd MMM y 'аз' G","dd.MM.yy GGGGG"]},
skeletons:{h:"h a",hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{h:0,hm:0,hms:0}}}
