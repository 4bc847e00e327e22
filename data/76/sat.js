export default {
sat:{
gregorian:{"eras.wide":["ᱵᱤ ᱥᱤ","ᱤᱥᱣᱤ"],"eras.abbreviated":["ᱵᱤ ᱥᱤ","ᱤᱥᱣᱤ"],"eras.narrow":["ᱵᱤ ᱥᱤ","ᱤᱥᱣᱤ"]}}}
