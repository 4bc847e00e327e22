export default {
tg:{
gregorian:{clocks:0},
zoneNames:{GMT:"Ба вақти Гринвич"},
countries:{CD:0,CG:0},
zoneFormats:{gmtFormat:0,gmtZeroFormat:0,regionFormat:0}}}
