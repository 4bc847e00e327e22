export default {
fo:{
gregorian:{clocks:0},
cities:{"Europe/Kiev":0}}}
