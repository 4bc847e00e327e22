export default {
doi:{
measures:{chain:null,"chain.short":null}}}
