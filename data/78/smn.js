export default {
smn:{
measures:{chain:null}}}
