export default {
lrc:{
measures:{grain:0}}}
