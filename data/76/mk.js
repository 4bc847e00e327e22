export default {
mk:{
gregorian:{"quarters.abbreviated":["јан. – мар.","апр. – јун.","јул. – сеп.","окт. – дек."],"quarters.alone.abbreviated":["јан. – мар.","апр. – јун.","јул. – сеп.","окт. – дек."],"eras.abbreviated":["пр. н. е.","н. е."],"eras.narrow":["пр. н. е.","н. е."],date:["EEEE, d MMMM y 'г'.","d MMMM y 'г'.","d.M.y 'г'.","d.M.yy"]},
japanese:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d.M.y 'г'. G","d.M.y 'г'. GGGGG"]},
roc:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d.M.y 'г'. G","d.M.y 'г'. GGGGG"]},
persian:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d.M.y 'г'. G","d.M.y 'г'. GGGGG"]},
ethiopic:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d.M.y 'г'. G","d.M.y 'г'. GGGGG"]},
indian:{date:["EEEE, d MMMM y 'г'. G","d MMMM y 'г'. G","d.M.y 'г'. G","d.M.y 'г'. GGGGG"]},
skeletons:{Gy:"y 'г'. G",GyMMM:"MMM y 'г'. G",GyMMMEd:"E, d MMM y 'г'. G",GyMMMd:"d MMM y 'г'. G",GyMd:"d.M.y 'г'. G",y:"y 'г'.",yM:"M.y 'г'.",yMEd:"E, d.M.y 'г'.",yMd:"d.M.y 'г'."},
"skeletons-generic":{GyMd:"d.M.y 'г'. GGGGG",yyyyM:"M.y 'г'. G",yyyyMEd:"E, d.M.y 'г'. G",yyyyMd:"d.M.y 'г'. G",yyyyQQQ:"QQQ y 'г'. G",yyyyQQQQ:"QQQ y 'г'. G",Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0},
currencyNames:{SLL:"Сиералеонски леони (1964 – 2022)|Сиералеонско леоне (1964 – 2022)"},
zoneNames:{Kazakhstan:"Време во Казахстан",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
