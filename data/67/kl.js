export default {
kl:{
measures:{grain:0,"grain.short":0}}}
