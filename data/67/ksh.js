export default {
ksh:{
measures:{grain:0,"grain.short":0}}}
