export default {
af:{
gregorian:{"eras.wide":["voor Christus","ná Christus"]},
currencyNames:{GTQ:"Guatemalaanse kwetsal"},
zoneNames:{Colombia:"Colombië-standaardtyd|Colombië-somertyd|Colombië-tyd",Kazakhstan:"Kazakstan-tyd",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/St_Barthelemy":"Sint Bartholomeus","America/Rainy_River":0,"America/Thunder_Bay":0,"America/Cancun":0,"America/Merida":0},
countries:{CG:"Kongo-Brazzaville"}}}
