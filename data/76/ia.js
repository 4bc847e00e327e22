export default {
ia:{
gregorian:{glue:["{1} 'a' {0}","{1} 'a' {0}","{1}, {0}","{1}, {0}"]},
zoneNames:{Kazakhstan:"hora de Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
countries:{CQ:"Sark"}}}
