export default {
jgo:{
measures:{grain:0}}}
