export default {
hy:{
skeletons:{E:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a",yyyyMMMM:0},
"skeletons-chinese":{yyyyMMMM:0},
currencyNames:{SLE:"Սիեռա Լեոնեի լեոնե",SLL:"Սիեռա Լեոնեի լեոնե (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Սյուդադ Խուարես"},
countries:{IO:"Բրիտանական տարածք Հնդկական Օվկիանոսում"},
measures:{grain:null,pound:{},stone:null}}}
