export default {
ja:{
cities:{"Europe/Kiev":"キエフ","Pacific/Kanton":0}}}
