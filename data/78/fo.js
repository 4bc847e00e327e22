export default {
fo:{
skeletons:{GyM:"MM.y G",GyMEd:"dd.MM.y G, E"},
"skeletons-generic":{GyM:"MM.y GGGGG",GyMEd:"dd.MM.y GGGGG, E"},
currencyNames:{XCG:"Karibia gyllin",ZWG:"Simbabvi gull"},
zoneNames:{Africa_Western:"Vesturafrika tíð",Hawaii:"Hawaii-Aleutian vanlig tíð"},
measures:{chain:null,"chain.short":null}}}
