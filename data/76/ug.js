export default {
ug:{
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
