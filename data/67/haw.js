export default {
haw:{
measures:{grain:0}}}
