export default {
mgo:{
measures:{grain:0}}}
