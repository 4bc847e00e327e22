export default {
kea:{
skeletons:{h:0},
"skeletons-chinese":{h:0},
zoneNames:{Africa_Western:"Ora di Áfrika Osidental",Hawaii:"Ora Padron di Avaí i Aleutas"},
countries:{IO:"Ilhas Británikas di Índiku"},
measures:{chain:null,"chain.short":null}}}
