export default {
sah:{
measures:{chain:null,"chain.short":null}}}
