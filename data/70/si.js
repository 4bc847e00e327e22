export default {
si:{
gregorian:{glue:0},
cities:{"Pacific/Kanton":0}}}
