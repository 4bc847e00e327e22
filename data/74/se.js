export default {
se:{
cities:{"America/Curacao":0,"America/Merida":0},
measures:{inch:null,foot:null,ounce:null,pound:null,"millimeter.short":{},"centimeter.short":{},"meter.short":{},"kilometer.short":{},"yard.short":{},"mile.short":{},"gram.short":null,"kilogram.short":{}}},
se_FI:{
gregorian:{"quarters.alone.abbreviated":["1Q","2Q","3Q","4Q"]}}}
