export default {
ti:{
skeletons:{GyMEd:"E፣ M/d/y G"},
"skeletons-generic":{GyMEd:"G y-MM-dd፣ E",Hv:"HHሰ v"},
"skeletons-chinese":{Hv:"HH'h' v"},
currencyNames:{XCG:"ካሪብያን ጊልደር",ZWG:"ዚምባብወ ወርቂ"},
zoneNames:{Africa_Western:"ግዜ ምዕራብ ኣፍሪቃ",Hawaii:"ናይ መደበኛ ሃዋይ-ኣሌውቲያን ግዘ"},
cities:{"America/Coyhaique":"ኮሃይክ","Pacific/Enderbury":"ካንቶን","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null},
words:{month:{one:"{0} ወርሒ",other:"{0}/ኣዋርሕ"}}}}
