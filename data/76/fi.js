export default {
fi:{
gregorian:{"months.abbreviated":["tammi","helmi","maalis","huhti","touko","kesä","heinä","elo","syys","loka","marras","joulu"],"days.wide":["sunnuntai","maanantaina","tiistaina","keskiviikkona","torstaina","perjantaina","lauantaina"]},
currencyNames:{SLE:"Sierra Leonen leonea|Sierra Leonen leone",SLL:"Sierra Leonen leonea (1964–2022)|Sierra Leonen leone (1964–2022)",VEB:"Venezuelan bolívaria (1871–2008)|Venezuelan bolívar (1871–2008)"},
zoneNames:{Kazakhstan:"Kazakstanin aika",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
