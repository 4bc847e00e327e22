export default {
chr:{
cities:{"Pacific/Kanton":0}}}
