export default {
kab:{
gregorian:{"markers.abbreviated":["n tufat","n tmeddit"],"markers.narrow":["n tufat","n tmeddit"],time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]}}}
