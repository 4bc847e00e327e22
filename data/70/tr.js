export default {
tr:{
gregorian:{clocks:["a h:mm","a h:mm:ss","a h:mm:ss v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
cities:{"Europe/Kiev":0}},
tr_CY:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
