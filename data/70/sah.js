export default {
sah:{
gregorian:{date:["y 'сыл' MMMM d 'күнэ', EEEE","y, MMMM d","y, MMM d","yy/M/d"],clocks:0},
buddhist:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
japanese:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
roc:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
persian:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
islamic:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
hebrew:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
coptic:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
ethiopic:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
indian:{date:["G y 'сыл' MMMM d 'күнэ', EEEE","G y, MMMM d","G y, MMM d","GGGGG yy/M/d"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",Gy:"y 'с'. G",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"}}}
