export default {
lo:{
cities:{"Pacific/Kanton":0}}}
