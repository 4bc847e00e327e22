export default {
hu:{
currencyNames:{HNL:"hondurasi lempira",IRR:"iráni riál",MKD:"macedón dénár",OMR:"ománi riál",QAR:"katari riál",RSD:"szerb dinár",SAR:"szaúdi riál",SLL:"Sierra Leone-i leone (1964–2022)",UZS:"üzbegisztáni szom",YER:"jemeni riál"},
zoneNames:{Kazakhstan:"kazahsztáni idő",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Africa/Asmera":"Aszmara","Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
