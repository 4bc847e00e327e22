export default {
tk:{
gregorian:{glue:0,clocks:0},
islamic:{date:["d MMMM y G EEEE","d MMMM y G","d MMM y G","dd.MM.y GGGGG"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0}}}
