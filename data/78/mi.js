export default {
mi:{
gregorian:{glue:["{1} {0}","{1} 'i' {0}","{1} {0}","{1} {0}"]},
skeletons:{h:0},
"skeletons-generic":{h:0},
currencyNames:{XCG:"Guilder Karapīana",ZWG:"Kino Tāone o Timuwawe"},
zoneNames:{Africa_Western:"Wā o Āwherika ki te uru",Hawaii:"Wā Arowhānui Hawaii-Aleutian"},
countries:{BA:"Pōngia & Herekōwini",CQ:"Hāka"},
measures:{chain:null,"chain.short":null}}}
