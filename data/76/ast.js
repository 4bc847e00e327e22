export default {
ast:{
"skeletons-generic":{h:"~h a"},
"skeletons-chinese":{yMd:""},
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
