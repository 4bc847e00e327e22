export default {
gsw:{
numbers:{group:"'"},
zoneNames:{Africa_Western:"Weschtafrikanischi Ziit"},
cities:{"Africa/El_Aaiun":0,"Europe/Tirane":0},
measures:{chain:null}}}
