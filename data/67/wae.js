export default {
wae:{
measures:{grain:0,"grain.short":0}}}
