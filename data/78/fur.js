export default {
fur:{
measures:{chain:null,"chain.short":null}}}
