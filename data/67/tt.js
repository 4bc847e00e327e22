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
words:{now:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,"day.past":0,"day.future":0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0}}}
