export default {
sw:{
skeletons:{yQQQ:"QQQ y"},
zoneNames:{Kazakhstan:"Saa za Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}},
sw_KE:{
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
