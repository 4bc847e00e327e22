export default {
ee:{
cities:{"Europe/Kiev":0}}}
