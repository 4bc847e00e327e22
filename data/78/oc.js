export default {
oc:{
measures:{chain:null}}}
