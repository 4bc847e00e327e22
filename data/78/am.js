export default {
am:{
currencyNames:{XCG:"የካሪቢያን ጊልደር",ZWG:"የዚምባብዌ ወርቅ"},
zoneFormats:{gmtUnknownFormat:"ጂ ኤም ቲ+"},
zoneNames:{Africa_Western:"የምዕራብ አፍሪካ ሰዓት",Hawaii:"የሃዋይ አሌኡት መደበኛ ሰዓት አቆጣጠር"},
cities:{"Pacific/Enderbury":"ካንቶን","Pacific/Kanton":0},
countries:{CQ:"ሳርክ"},
measures:{chain:null,"chain.short":null}}}
