export default {
bas:{
gregorian:{"markers.abbreviated":["I bikɛ̂glà","I ɓugajɔp"],"markers.narrow":["I bikɛ̂glà","I ɓugajɔp"],clocks:0},
skeletons:{hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-chinese":{hm:0,hms:0}}}
