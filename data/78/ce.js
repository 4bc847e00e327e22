export default {
ce:{
zoneNames:{Africa_Western:"Малхбузен Африка",Hawaii:"Гавайн-алеутийн стандартан хан"},
cities:{"Pacific/Enderbury":0},
measures:{chain:null,"chain.short":null}}}
