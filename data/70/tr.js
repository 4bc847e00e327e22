export default {
tr:{
gregorian:{clocks:["a h:mm","a h:mm:ss","a h:mm:ss v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
skeletons:{Ehm:"E a h:mm",Ehms:"E a h:mm:ss",h:"a h",hm:"a h:mm",hms:"a h:mm:ss",hmsv:"a h:mm:ss v",hmv:"a h:mm v"},
"skeletons-generic":{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{h:0,hm:0,hms:0},
cities:{"Europe/Kiev":0}},
tr_CY:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
