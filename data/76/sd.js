export default {
sd:{
skeletons:{GyMd:"M/d/y G"},
"skeletons-generic":{GyMd:"M/d/y GGGGG"},
numbers:{"arabext.group":"،","deva.group":"،","arab.decimal":null,"arabext.decimal":null},
currencyNames:{SLL:"سیرا لیونيائي لیون (1964—2022)"},
zoneNames:{Kazakhstan:"قزاقستان وقت",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{GD:"گريناڊا"},
words:{month:{one:"{0} مهينو",other:"{0} مهينا"}}},
sd_Deva:{
gregorian:{"months.wide":["जनवरी","फेबरवरी","मार्चु","अप्रेल","मई","जून","जुलाई","आगस्ट","सप्टेंबर","आक्टोबर","नवंबर","डिसंबर"],"months.alone.wide":["जनवरी","फेबरवरी","मार्चु","अप्रेल","मई","जून","जुलाई","आगस्ट","सप्टेंबर","ऑक्टोबर","नवंबर","डिसंबर"],"days.wide":["आर्तवार","सूमर","मंगलु","ॿुधर","विस्पत","जुमो","छंछर"]},
numbers:{"arabext.percentFormat":"0%","deva.percentFormat":"0%","arabext.decimal":null},
zoneFormats:{regionFormat:"{0} वक़्तु"},
zoneNames:{GMT:"ग्रीनविच मीन वक़्तु"}}}
