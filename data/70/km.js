export default {
km:{
cities:{"Pacific/Kanton":0}}}
