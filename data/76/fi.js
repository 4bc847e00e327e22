export default {
fi:{
gregorian:{"months.abbreviated":["tammi","helmi","maalis","huhti","touko","kesä","heinä","elo","syys","loka","marras","joulu"],"days.wide":["sunnuntai","maanantaina","tiistaina","keskiviikkona","torstaina","perjantaina","lauantaina"]},
skeletons:{GyMMMEd:"E d.M.y G",GyMMMd:"d.M.y G",MMMEd:"ccc d.M.",MMMd:"d.M.",yMMMEd:"E d.M.y",yMMMd:"d.M.y"},
"skeletons-generic":{GyMMMEd:"E d. MMM y G",GyMMMd:"d. MMM y G",MMMEd:"ccc d. MMM",MMMd:"d. MMM"},
currencyNames:{SLE:"Sierra Leonen leonea|Sierra Leonen leone",SLL:"Sierra Leonen leonea (1964–2022)|Sierra Leonen leone (1964–2022)",VEB:"Venezuelan bolívaria (1871–2008)|Venezuelan bolívar (1871–2008)"},
zoneNames:{Kazakhstan:"Kazakstanin aika",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
