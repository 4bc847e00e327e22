export default {
ml:{
cities:{"Pacific/Truk":"ട്രക്","Pacific/Kanton":0},
countries:{XB:"സൂഡോ-ബായഡീ"}}}
