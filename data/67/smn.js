export default {
smn:{
measures:{grain:0}}}
