export default {
to:{
zoneNames:{Africa_Western:"houa fakaʻafelika-hihifo",Hawaii:"houa fakahauaiʻi-aleuti taimi totonu"},
cities:{"Pacific/Enderbury":"Kanitoni","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null}}}
