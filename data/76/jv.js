export default {
jv:{
currencyNames:{LSL:"Loti Lesotho",PHP:"Peso Filipina"},
zoneNames:{Kazakhstan:"Wektu Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Rainy_River":0,"America/Thunder_Bay":0},
countries:{BS:"Bahama"}}}
