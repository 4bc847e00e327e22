export default {
se:{
"skeletons-generic":{h:"~h a"}},
se_FI:{
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
