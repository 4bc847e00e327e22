export default {
zh:{
currencyNames:{BGN:"保加利亚新列弗",DDM:"东德奥斯特马克",GEK:"乔治亚库蓬拉瑞特",SDP:"旧苏丹镑",SLE:0,VED:0},
zoneNames:{DumontDUrville:"迪蒙迪尔维尔时间"},
cities:{"Antarctica/DumontDUrville":"迪蒙迪尔维尔","Antarctica/Palmer":"帕默尔","Pacific/Kanton":0},
measures:{"stone.short":null}},
zh_Hans_HK:{
measures:{"stone.short":0}},
zh_Hans_MO:{
measures:{"stone.short":0}},
zh_Hans_SG:{
measures:{"stone.short":0}},
zh_Hant:{
currencyNames:{BRL:"巴西里拉"},
cities:{"Pacific/Kanton":0}},
zh_Hant_HK:{
countries:{PG:"巴布亞新幾內亞",SM:0}}}
