export default {
be:{
gregorian:{date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d MMM y 'г'.","d.MM.yy"],clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0},
countries:{XB:"псеўдадвухнапрамкавы"}}}
