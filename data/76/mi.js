export default {
mi:{
"skeletons-generic":{h:"~h a"},
currencyNames:{TWD:"tāra Taiwana Hou"},
zoneNames:{Kazakhstan:"Wā Katatānga",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Thunder_Bay":0}}}
