export default {
hy:{
skeletons:{EBh:"E B h-ին",GyM:"G MM.y",GyMEd:"G dd.MM.y, E",GyMd:"GGGGG dd.MM.y",Hv:"ժ․ HH v",yMEd:"d.MM.y, E",MMMEd:0,MMMMd:0},
"skeletons-generic":{EBh:"E B h",MMMd:"~MMM d"},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",MMMEd:0,MMMMd:0,MMMd:0},
numbers:{minimumGroupingDigits:"2"},
currencyNames:{XCG:"կարիբյան գուլդեն",ZWG:"Զիմբաբվեի ոսկի"},
zoneNames:{Africa_Western:"Արևմտյան Աֆրիկայի ժամանակ",Hawaii:"Հավայան-ալեության ստանդարտ ժամանակ"},
cities:{"America/Coyhaique":"Կոյայկե","Pacific/Enderbury":"Կանտոն","Pacific/Kanton":0},
countries:{CQ:"Սարկ կղզի"},
measures:{chain:null,"chain.short":null}}}
