export default {
sk:{
currencyNames:{SLL:"sierraleonských leone (1964 – 2022)|sierraleonský leone (1964 – 2022)|sierraleonské leone (1964 – 2022)|sierraleonského leone (1964 – 2022)"},
zoneNames:{Kazakhstan:"kazachstanský čas",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Africa/Accra":"Akkra","Africa/Conakry":"Konakry","Asia/Almaty":"Alma‑Ata","Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
