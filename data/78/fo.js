export default {
fo:{
currencyNames:{XCG:"Karibia gyllin",ZWG:"Simbabvi gull"},
zoneNames:{Africa_Western:"Vesturafrika tíð",Hawaii:"Hawaii-Aleutian vanlig tíð"},
measures:{chain:null,"chain.short":null}}}
