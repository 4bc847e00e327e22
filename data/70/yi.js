export default {
yi:{
countries:{TL:0}}}
