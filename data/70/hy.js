export default {
hy:{
cities:{"Pacific/Kanton":0}}}
