export default {
dz:{
measures:{grain:0}}}
