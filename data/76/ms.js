export default {
ms:{
gregorian:{"markers.narrow":["PG","PTG"]},
zoneNames:{Kazakhstan:"Waktu Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Rainy_River":0}}}
