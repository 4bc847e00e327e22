export default {
os:{
measures:{grain:0,"grain.short":0}}}
