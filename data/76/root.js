export default {
root:{
skeletons:{h:"~h a"},
"skeletons-chinese":{h:"~h a",yMd:0},
currencySymbols:{XCG:"Cg."},
currencyNames:{XCG:"XCG"}}}
