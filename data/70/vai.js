export default {
vai:{
countries:{MO:0}},
vai_Latn:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"],clocks:0}}}
