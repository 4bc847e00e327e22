export default {
tg:{
gregorian:{"eras.wide":["Пеш аз милод","ПаМ"]},
islamic:{date:["EEEE, d MMMM'и' y G","d MMMM'и' y G","d MMM y G","dd/MM/yy GGGGG"]},
words:{now:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,"day.past":0,"day.future":0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0}}}
