export default {
eo:{
measures:{grain:0,"grain.short":0}}}
