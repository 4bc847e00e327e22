export default {
lkt:{
measures:{grain:0,"grain.short":0}}}
