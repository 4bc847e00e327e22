export default {
os:{
measures:{chain:null,"chain.short":null}}}
