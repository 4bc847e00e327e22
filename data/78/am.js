export default {
am:{
skeletons:{EBh:"E B h",Eh:"E a h",GyM:"M/y G",GyMEd:"E d/M/y G",hv:"a h v"},
"skeletons-generic":{EBh:"~E h B",Eh:"~E h a",GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E",hv:"~h a v"},
"skeletons-buddhist":{yyyyM:"GGGGG y-MM",yyyyMEd:"GGGGG y-MM-dd, E",yyyyMd:"GGGGG y-MM-dd"},
"skeletons-ethiopic":{yyyyM:"GGGGG y-MM",yyyyMEd:"GGGGG y-MM-dd, E",yyyyMd:"GGGGG y-MM-dd"},
currencyNames:{XCG:"የካሪቢያን ጊልደር",ZWG:"የዚምባብዌ ወርቅ"},
zoneFormats:{gmtUnknownFormat:"ጂ ኤም ቲ+"},
zoneNames:{Africa_Western:"የምዕራብ አፍሪካ ሰዓት",Hawaii:"የሃዋይ አሌኡት መደበኛ ሰዓት አቆጣጠር"},
cities:{"Pacific/Enderbury":"ካንቶን","Pacific/Kanton":0},
countries:{CQ:"ሳርክ"},
measures:{chain:null,"chain.short":null}}}
