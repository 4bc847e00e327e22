export default {
ko:{
gregorian:{"periods.wide":0,"periods.narrow":0},
islamic:{"eras.wide":["히즈라력","BH"]},
skeletons:{EBh:"(E) B h시",Eh:"(E) a h",GyM:"G y/M",GyMEd:"G y/M/d (E)",Hv:"H시 v",hv:"a h시 v"},
"skeletons-generic":{EBh:"E B h시",Eh:"E a h시"},
currencyNames:{ERN:"에리트레아 낙파",XCG:"카리브 길더",ZWG:"짐바브웨 골드"},
zoneNames:{Africa_Western:"서아프리카 시간",Australia_Central:"호주 중부 표준시|호주 중부 하계 표준시|호주 중부 시간",Australia_CentralWestern:"호주 중서부 표준시|호주 중서부 하계 표준시|호주 중서부 시간",Australia_Eastern:"호주 동부 표준시|호주 동부 하계 표준시|호주 동부 시간",Australia_Western:"호주 서부 표준시|호주 서부 하계 표준시|호주 서부 시간",Hawaii:"하와이 알류샨 표준시",Korea:"한국 표준시|한국 하계 표준시|한국 시간"},
cities:{"America/Coyhaique":"코이아이케","Pacific/Enderbury":"칸톤","Pacific/Kanton":0},
countries:{CQ:"사크"},
measures:{chain:null,"chain.short":null}}}
