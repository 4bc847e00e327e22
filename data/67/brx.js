export default {
brx:{
measures:{grain:0}}}
