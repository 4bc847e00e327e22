export default {
ku:{
measures:{grain:0,"grain.short":0}}}
