export default {
lkt:{
measures:{chain:null,"chain.short":null}}}
