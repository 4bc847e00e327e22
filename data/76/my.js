export default {
my:{
gregorian:{"days.short":["နွေ","လာ","ဂါ","ဟူး","တေး","ကြာ","နေ"],date:["y MMMM d EEEE","y MMMM d","y MMM d","d/M/yy"],clocks:["a h:mm","a h:mm:ss","v a h:mm:ss","HH:mm","HH:mm:ss","v HH:mm:ss"],"quarters.abbreviated":0,"quarters.alone.abbreviated":0},
skeletons:{Ehm:"E a h:mm",Ehms:"E a h:mm:ss",GyMMMEd:"G y/ MMM d/ E",MEd:"d/M E",MMMEd:"MMM d E",MMMMEd:"MMMM d E",h:"a h",hm:"a h:mm",hms:"a h:mm:ss",yMEd:"d/M/y E",yMMMEd:"y MMM d E",GyMMMd:0,MMMd:0,yM:0,yMMM:0,yMMMd:0},
"skeletons-generic":{Ehm:0,Ehms:0,MMMd:0,h:0,hm:0,hms:0},
compact:{short:["0 ထောင်","0 သောင်း","0 သိန်း","0 သန်း","0 ကုဋေ","","000 ဋေ","ဋေ 0 ထ","ဋေ 0 သ","ဋေ 0 သိန်း","ဋေ 0 သန်း","0 ကောဋိ"]},
currencySymbols:{PHP:0},
currencyNames:{SLL:"ဆီယာရာလီယွန်း လီအိုနီ (၁၉၆၄—၂၀၂၂)"},
zoneNames:{Kazakhstan:"ကာဇက်စတန် အချိန်",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Kabul":"ကာဘူးလ်","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
