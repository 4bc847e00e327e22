export default {
yrl:{
zoneNames:{Africa_Western:"Afirikia Usidẽtawara Hurariyu",Hawaii:"Hawaí asuí Kapuã-ita Areuta-ita Hurariyu Retewa"},
cities:{"America/Eirunepe":0,"Europe/Tirane":0,"Pacific/Enderbury":0},
measures:{chain:null,"chain.short":null}}}
