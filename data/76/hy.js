export default {
hy:{
skeletons:{MMMMd:"d MMMM"},
"skeletons-chinese":{MMMMd:"MMMM d"},
currencyNames:{BWP:"բոտսվանական պուլա",CZK:"չեխական կրոնա",THB:"թաիլանդական բահտ"},
zoneNames:{Kazakhstan:"Ղազախստանի ժամանակ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{BW:"Բոտսվանա",TH:"Թաիլանդ"},
measures:{"yard.short":{one:"{0} յդ",other:"{0} յդ"},"ounce.short":{one:"{0} ու",other:"{0} ու"},"stone.short":{one:"{0} սթ",other:"{0} սթ"}},
words:{"byte.short":{one:"{0} բայթ",other:"{0} Բ"}}}}
