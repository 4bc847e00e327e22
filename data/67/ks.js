export default {
ks:{
measures:{grain:0}}}
