export default {
or:{
gregorian:{"quarters.abbreviated":0,"markers.narrow":0},
skeletons:{GyMEd:"G dd-MM-y, E"},
"skeletons-generic":{GyMd:"~G y-MM-dd"},
currencyNames:{XCG:"କ‍୍ୟାରବିଅନ୍‌ ଗିଲ୍ଡର୍‌",ZWG:"ଜିମ୍ବାୱିଅନ୍‌ ଗୋଲ୍ଡ୍‌"},
zoneNames:{Africa_Western:"ପଶ୍ଚିମ ଆଫ୍ରିକା ସମୟ",Hawaii:"ହୱାଇ-ଆଲେଉଟିୟ ମାନାଙ୍କ ସମୟ"},
cities:{"America/Coyhaique":"କୋୟାଇକେ","Pacific/Enderbury":"କ୍ୟାଣ୍ଟନ","Pacific/Kanton":0},
countries:{CQ:"ସର୍କ୍‌"},
measures:{chain:null,"chain.short":null}}}
