export default {
tzm:{
gregorian:{"markers.abbreviated":["Zdat azal","Ḍeffir aza"],"markers.narrow":["Zdat azal","Ḍeffir aza"],clocks:0},
skeletons:{hm:"h:mm a"},
"skeletons-chinese":{hm:0}}}
