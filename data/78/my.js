export default {
my:{
skeletons:{EBh:"E B h",Eh:"E a h",GyMEd:"G y-MM-dd၊ E",GyMMMEd:"G y MMM d၊ E",Hv:"v HH",hv:"v a h"},
"skeletons-generic":{Hv:"v HH'h'",MEd:"MM-dd၊ E",yyyyMMMEd:"G y MMM d၊ E",GyMMMEd:0},
"skeletons-chinese":{EBh:"E h B",GyMMMEd:"r MMM d, E",Hv:"HH'h' v",MEd:"MM-dd, E",hv:"h a v",yyyyMMMEd:"r MMM d, E"},
compact:{currency:["0 ထောင် ¤","0 သောင်း ¤","0 သိန်း ¤","0 သန်း ¤","0 ကုဋေ ¤","","000 ဋေ ¤","ဋေ 0 ထ ¤","ဋေ 0 သ ¤","ဋေ 0 သိန်း ¤","ဋေ 0 သန်း ¤","0 ကောဋိ ¤"]},
currencyNames:{XCG:"ကာရစ်ဘီယံ ဂင်းဒါး",ZWG:"ဇင်ဘာဘွေ ရွှေ"},
zoneNames:{Africa_Western:"အနောက်အာဖရိက အချိန်",Hawaii:"ဟာဝိုင်ယီ အယ်လူးရှန်း စံတော်ချိန်",Turkey:"တူရကီ စံတော်ချိန်|တူရကီ နွေရာသီ အချိန်|တူရကီ အချိန်"},
cities:{"America/Coyhaique":"ကွိုင်းဟိုင်ခ်","Pacific/Enderbury":"ကန်တွန်","Pacific/Kanton":0},
countries:{CQ:"ဆာ့က်"},
measures:{chain:null,"chain.short":null}}}
