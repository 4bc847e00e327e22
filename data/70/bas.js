export default {
bas:{
gregorian:{"markers.abbreviated":["I bikɛ̂glà","I ɓugajɔp"],"markers.narrow":["I bikɛ̂glà","I ɓugajɔp"],clocks:0}}}
