export default {
is:{
currencyNames:{CLF:"síleskt Unidad de Fomento"},
zoneNames:{Kazakhstan:"Tími í Kasakstan",Sakhalin:"Staðaltími á Sakhalin|Sumartími á Sakhalin|Tími á Sakhalin",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Yerevan":"Jerevan"},
countries:{SZ:"Esvatíní"}}}
