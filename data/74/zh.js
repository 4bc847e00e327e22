export default {
zh:{
gregorian:{"periods.narrow":0},
zoneNames:{Chatham:"查塔姆标准时间|查塔姆夏令时间|查塔姆时间"},
cities:{"America/Ciudad_Juarez":"华雷斯城","Australia/Currie":"柯里","Australia/Lord_Howe":"豪勋爵岛"},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,inch:null,foot:null,yard:null,furlong:null,mile:null}},
zh_Hans_HK:{
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0}},
zh_Hans_MO:{
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0}},
zh_Hans_SG:{
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0}},
zh_Hant:{
gregorian:{"periods.wide":0,"periods.narrow":0},
currencyNames:{SLE:"獅子山利昂",SLL:"獅子山利昂 (1964—2022)",SZL:"史瓦帝尼朗吉尼",TRL:"土耳其里拉 (1922–2005)",TRY:"土耳其里拉",CNX:0},
cities:{"America/Ciudad_Juarez":"華雷斯"},
measures:{millimeter:null,centimeter:{},meter:{},kilometer:{},yard:null,furlong:null,mile:null,gram:{},kilogram:{},ton:null,grain:null,ounce:{},pound:{},stone:null}},
zh_Hant_HK:{
gregorian:{"periods.wide":0,"periods.narrow":0},
persian:{date:["Gy年M月d日EEEE","Gy年M月d日","Gy年M月d日","Gy/M/d"],glue:null,time:0},
coptic:{date:["Gy年M月d日EEEE","Gy年M月d日","Gy年M月d日","Gy/M/d"],glue:null,time:0},
ethiopic:{date:["Gy年M月d日EEEE","Gy年M月d日","Gy年M月d日","Gy/M/d"],glue:null,time:0},
indian:{date:["Gy年M月d日EEEE","Gy年M月d日","Gy年M月d日","Gy/M/d"],glue:null,time:0},
currencyNames:{BAD:"波斯尼亞-赫塞哥維納第納爾",ITL:"意大利里拉",SLE:"塞拉利昂利昂",SLL:"塞拉利昂利昂 (1964—2022)"},
cities:{"America/Ciudad_Juarez":"華雷斯城"},
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,ounce:0,pound:0,stone:0}}}
