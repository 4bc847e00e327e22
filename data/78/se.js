export default {
se:{
cities:{"America/Sao_Paulo":0},
measures:{chain:null,"chain.short":null}},
se_FI:{
zoneNames:{Africa_Western:"Oarje-Afrihká áigi",Hawaii:"Hawaii-aleuhtalaš dálveáigi"},
cities:{"Europe/Tirane":0}}}
