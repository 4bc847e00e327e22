export default {
kea:{
zoneNames:{Africa_Western:"Ora di Áfrika Osidental",Hawaii:"Ora Padron di Avaí i Aleutas"},
countries:{IO:"Ilhas Británikas di Índiku"},
measures:{chain:null,"chain.short":null}}}
