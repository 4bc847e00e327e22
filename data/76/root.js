export default {
root:{
currencySymbols:{XCG:"Cg."},
currencyNames:{XCG:"XCG"}}}
