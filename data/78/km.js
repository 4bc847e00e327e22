export default {
km:{
skeletons:{GyM:"M/y G",GyMEd:"E d/M/y G",Hv:"ម៉HH v"},
"skeletons-chinese":{Hv:"HH'h' v"},
compact:{currency:["0ពាន់¤","00 ពាន់¤","","0 លាន¤","","","0 ប៊ីលាន¤","","","0 ទ្រីលាន¤","",""]},
currencyNames:{ANG:"ហ្គីលឌ័រអាំងទីលហូឡង់",XCG:"ហ្គីលឌ័រការីបៀន",ZWG:"ហ្កូលស៊ីមបាវ៉េ"},
zoneNames:{Africa_Western:"ម៉ោង​នៅ​អាហ្វ្រិក​ខាង​លិច",Hawaii:"ម៉ោង​ស្តង់ដារ​​នៅ​ហាវៃ-អាល់ដ្យូសិន"},
cities:{"America/Coyhaique":"កូយអៃកេ","Pacific/Enderbury":"កាន់តុន","Pacific/Kanton":0},
countries:{CQ:"សាខ"},
measures:{chain:null,"chain.short":null}}}
