export default {
gsw:{
measures:{grain:0,"grain.short":0}}}
