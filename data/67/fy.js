export default {
fy:{
measures:{grain:0,"grain.short":0}}}
