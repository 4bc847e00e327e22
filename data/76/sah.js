export default {
sah:{
zoneNames:{Choibalsan:0},
cities:{"Asia/Choibalsan":0}}}
