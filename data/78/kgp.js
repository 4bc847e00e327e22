export default {
kgp:{
zoneNames:{Africa_Western:"Afrika Rãpur tá óra",Hawaii:"Óra Pã Hava’i kar Arevta Goj-vẽso tá"},
cities:{"Pacific/Enderbury":0},
measures:{chain:null,"chain.short":null}}}
