export default {
bn:{
persian:{"months.abbreviated":["ফ্যাভার্ডিন","অরডিবেহেশ্ত","খোর্দ্দ","তীর","মর্যাদ","শাহরিবার","মেহের","আবান","সেপ্ট","দে","বাহমান","এসফ্যান্ড"],"months.alone.abbreviated":["ফ্যাভার্ডিন","অরডিবেহেশ্ত","খোর্দ্দ","তীর","মর্যাদ","শাহরিবার","মেহের","আবান","সেপ্ট","দে","বাহমান","এসফ্যান্ড"]},
currencyNames:{INR:"ভারতীয় টাকা",SLE:"সিয়েরা লিয়নের লিয়ন",SLL:"সিয়েরা লিয়নের লিয়ন (1964—2022)"},
zoneNames:{Kazakhstan:"কাজাখাস্তান সময়",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
words:{"second.past":{one:"{0} সেকেন্ড আগে",other:"{0} সেকেন্ড পূর্বে"}}}}
