export default {
sq:{
currencyNames:{SLE:"leonë të Siera-Leones|leon i Siera-Leones",SLL:"leonë të Siera-Leones (1964–2022)|leon i Siera-Leones (1964–2022)"},
zoneNames:{Kazakhstan:"Ora e Kazakistanit",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
