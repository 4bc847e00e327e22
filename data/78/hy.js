export default {
hy:{
currencyNames:{XCG:"կարիբյան գուլդեն",ZWG:"Զիմբաբվեի ոսկի"},
zoneNames:{Africa_Western:"Արևմտյան Աֆրիկայի ժամանակ",Hawaii:"Հավայան-ալեության ստանդարտ ժամանակ"},
cities:{"America/Coyhaique":"Կոյայկե","Pacific/Enderbury":"Կանտոն","Pacific/Kanton":0},
countries:{CQ:"Սարկ կղզի"},
measures:{chain:null,"chain.short":null}}}
