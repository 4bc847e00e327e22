export default {
jgo:{
gregorian:{"markers.abbreviated":["mbaꞌmbaꞌ","ŋka mbɔ́t nji"],"markers.narrow":["mbaꞌmbaꞌ","ŋka mbɔ́t nji"]}}}
