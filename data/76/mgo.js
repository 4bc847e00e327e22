export default {
mgo:{
gregorian:{"days.short":["A1","A2","A3","A4","A5","A6","A7"],"days.narrow":["1","2","3","4","5","6","7"],"days.alone.narrow":["1","2","3","4","5","6","7"],"days.alone.short":["A1","A2","A3","A4","A5","A6","A7"]}}}
