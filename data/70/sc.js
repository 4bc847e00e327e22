export default {
sc:{
gregorian:{date:["d 'de' MMMM 'de' 'su' y, 'de' EEEE","d 'de' MMMM 'de' 'su' y","d 'de' MMM y","dd/MM/y"]},
skeletons:{MEd:"E d/M",Md:"d/M",yM:"M/y",yMEd:"E d/M/y",yMd:"d/M/y"},
"skeletons-generic":{h:"hh a",hm:"hh:mm a",hms:"hh:mm:ss a",MEd:0,Md:0},
currencyNames:{SLE:0,VED:0},
cities:{"Asia/Tokyo":"Tòkyo","Pacific/Kanton":0}}}
