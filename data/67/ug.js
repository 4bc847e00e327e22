export default {
ug:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
measures:{grain:0,"grain.short":0}}}
