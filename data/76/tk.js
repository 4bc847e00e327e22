export default {
tk:{
skeletons:{GyMMMEd:"G d MMM y, E"},
"skeletons-islamic":{MEd:"E, d.M",Md:"d.M",yMEd:"dd.MM.y, E",GyMd:"d.M.y GGGGG",yyyyM:"M.y GGGGG",yyyyMEd:"E, d.M.y GGGGG",yyyyMd:"d.M.y GGGGG"},
"skeletons-chinese":{yMd:""},
numbers:{"arabext.nan":"San däl"},
zoneNames:{Kazakhstan:"Gazagystan wagty",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
