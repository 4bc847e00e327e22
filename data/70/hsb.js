export default {
hsb:{
gregorian:{"markers.abbreviated":["dopołdnja","popołdnju"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","H:mm 'hodź'.","H:mm:ss","H:mm:ss v"],"quarters.abbreviated":0,"quarters.alone.abbreviated":0,glue:0}}}
