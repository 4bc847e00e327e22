export default {
cs:{
currencyNames:{SLE:"sierraleonských leone|sierraleonský leone|sierraleonské leone|sierraleonského leone",SLL:"sierraleonských leone (1964—2022)|sierraleonský leone (1964—2022)|sierraleonské leone (1964—2022)|sierraleonského leone (1964—2022)"},
zoneNames:{Kazakhstan:"kazachstánský čas",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
