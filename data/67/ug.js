export default {
ug:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
measures:{grain:0,"grain.short":0}}}
