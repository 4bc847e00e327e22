export default {
sah:{
measures:{grain:0,"grain.short":0}}}
