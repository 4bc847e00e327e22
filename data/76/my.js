export default {
my:{
gregorian:{"days.short":["နွေ","လာ","ဂါ","ဟူး","တေး","ကြာ","နေ"],date:["y MMMM d EEEE","y MMMM d","y MMM d","d/M/yy"],clocks:["a h:mm","a h:mm:ss","v a h:mm:ss","HH:mm","HH:mm:ss","v HH:mm:ss"],"quarters.abbreviated":0,"quarters.alone.abbreviated":0},
currencySymbols:{PHP:0},
currencyNames:{SLL:"ဆီယာရာလီယွန်း လီအိုနီ (၁၉၆၄—၂၀၂၂)"},
zoneNames:{Kazakhstan:"ကာဇက်စတန် အချိန်",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Kabul":"ကာဘူးလ်","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
