export default {
wo:{
gregorian:{clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
countries:{CD:0,CG:0,HK:0,MO:0}}}
