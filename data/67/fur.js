export default {
fur:{
measures:{grain:0,"grain.short":0}}}
