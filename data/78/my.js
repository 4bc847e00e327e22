export default {
my:{
currencyNames:{XCG:"ကာရစ်ဘီယံ ဂင်းဒါး",ZWG:"ဇင်ဘာဘွေ ရွှေ"},
zoneNames:{Africa_Western:"အနောက်အာဖရိက အချိန်",Hawaii:"ဟာဝိုင်ယီ အယ်လူးရှန်း စံတော်ချိန်",Turkey:"တူရကီ စံတော်ချိန်|တူရကီ နွေရာသီ အချိန်|တူရကီ အချိန်"},
cities:{"America/Coyhaique":"ကွိုင်းဟိုင်ခ်","Pacific/Enderbury":"ကန်တွန်","Pacific/Kanton":0},
countries:{CQ:"ဆာ့က်"},
measures:{chain:null,"chain.short":null}}}
