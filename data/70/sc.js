export default {
sc:{
gregorian:{date:["d 'de' MMMM 'de' 'su' y, 'de' EEEE","d 'de' MMMM 'de' 'su' y","d 'de' MMM y","dd/MM/y"]},
currencyNames:{SLE:0,VED:0},
cities:{"Asia/Tokyo":"Tòkyo","Pacific/Kanton":0}}}
