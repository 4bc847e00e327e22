export default {
ksh:{
zoneNames:{Africa_Western:"Wäß-Affrekaanesche Zigg"},
measures:{chain:null,"chain.short":null}}}
