export default {
mzn:{
measures:{chain:null,"chain.short":null}}}
