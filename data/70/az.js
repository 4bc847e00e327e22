export default {
az:{
gregorian:{glue:0,clocks:0}}}
