export default {
se:{
measures:{grain:0,"grain.short":0}}}
