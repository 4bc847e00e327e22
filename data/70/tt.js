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
countries:{CD:0}}}
