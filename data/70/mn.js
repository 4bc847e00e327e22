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
cities:{"Pacific/Kanton":0}}}
