export default {
mt:{
cities:{"Europe/Tirane":0},
measures:{chain:null,"chain.short":null}}}
