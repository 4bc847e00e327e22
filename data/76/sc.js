export default {
sc:{
zoneNames:{Kazakhstan:"Ora de su Kazàkistan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
