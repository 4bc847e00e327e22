export default {
br:{
"skeletons-chinese":{h:null},
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
