export default {
sat:{
gregorian:{"markers.wide":["ᱥᱤᱧ/ᱥᱮᱛᱟᱜ","ᱟᱹᱭᱩᱵ/ᱧᱤᱫᱟ"],"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
appended:{s:"{0} ('ᱴᱤᱡ': {1})"}}}
