export default {
si:{
gregorian:{"months.abbreviated":["දුරුතු","නවම්","මැදින්","බක්","වෙසක්","පොසොන්","ඇසළ","නිකිණි","බිනර","වප්","ඉල්","උඳුවප්"],"months.narrow":["දු","න","මැ","බ","වෙ","පො","ඇ","නි","බි","ව","ඉ","උ"],"months.wide":["දුරුතු","නවම්","මැදින්","බක්","වෙසක්","පොසොන්","ඇසළ","නිකිණි","බිනර","වප්","ඉල්","උඳුවප්"],"months.alone.abbreviated":["දුරුතු","නවම්","මැදින්","බක්","වෙසක්","පොසොන්","ඇසළ","නිකිණි","බිනර","වප්","ඉල්","උඳුවප්"],"months.alone.narrow":["දු","න","මැ","බ","වෙ","පො","ඇ","නි","බි","ව","ඉ","උ"],"months.alone.wide":["දුරුතු","නවම්","මැදින්","බක්","වෙසක්","පොසොන්","ඇසළ","නිකිණි","බිනර","වප්","ඉල්","උඳුවප්"],clocks:["a h.mm","a h.mm.ss","v a h:mm:ss","HH.mm","HH.mm.ss","v HH.mm.ss"]},
skeletons:{Bh:"B h",Bhm:"B h:mm",Bhms:"B h:mm:ss",EBh:"E B h",EBhm:"E B h:mm",EBhms:"E B h:mm:ss",Eh:"E a h",Hmsv:"v HH.mm.ss",Hmv:"v HH.mm",Hv:"v HH'h'",hmsv:"v a h:mm:ss",hmv:"v a h.mm",hv:"v a h"},
"skeletons-generic":{Hv:"~HH'h' v",Bh:0,Bhm:0,Bhms:0,EBhm:0,EBhms:0},
"skeletons-chinese":{EBh:"E h B",hv:"h a v"},
appended:{m:"{0} ('විනාඩිය': {1})"},
currencyNames:{XCG:"කැරිබියානු ගිල්ඩර්ස්|කැරිබියානු ගිල්ඩර්",ZWG:"සිම්බාබ්වේ රත්තරන්"},
zoneFormats:{gmtUnknownFormat:"ග්‍රිමවේ+?"},
zoneNames:{Africa_Western:"බටහිර අප්‍රිකානු වේලාව",Hawaii:"හවායි-අලෙයුතියාන් සම්මත වේලාව"},
cities:{"America/Coyhaique":"කොයිහයික්","Pacific/Enderbury":"කැන්ටන්","Pacific/Kanton":0},
countries:{CQ:"සාර්ක්"},
measures:{chain:null,"chain.short":null}}}
