export default {
pcm:{
gregorian:{glue:["{1} 'fọ' {0}","{1} 'fọ' {0}","{1}, {0}","{1}, {0}"]},
skeletons:{h:0},
"skeletons-chinese":{h:0},
currencyNames:{XCG:"Karíbíen Gílda",ZWG:"Zimbábwẹn Gọ́ld"},
zoneNames:{Africa_Western:"Wẹ́st Áfríká Taim",Hawaii:"Hawaií-Elúshián Fíksd Taim"},
cities:{"Pacific/Enderbury":0},
countries:{CQ:"Sák"},
measures:{chain:null,"chain.short":null}}}
