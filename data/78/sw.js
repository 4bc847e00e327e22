export default {
sw:{
skeletons:{GyM:"G MM-y",GyMEd:"E, d/M/y G",h:0},
"skeletons-generic":{GyM:"M/y G"},
"skeletons-chinese":{h:0},
compact:{currency:["¤ elfu 0;¤ elfu -0","","","one=¤ 0M;¤ -0M|¤ 0M","","","¤ 0B;¤ -0B","","","one=¤ 0T;¤ -0T|¤ 0T","",""]},
currencyNames:{XCG:"Guilder ya Karibe",ZWG:"Dhahabu ya Zimbabwe"},
zoneNames:{Africa_Western:"Saa za Afrika Magharibi",Hawaii:"Saa za Wastani za Hawaii-Aleutian"},
countries:{CD:"Kongo - Kinshasa",CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
sw_KE:{
compact:{currency:["¤ elfu 0","","","¤ M0","","","¤ B0","","","¤ T0","",""]},
zoneNames:{Africa_Western:0},
countries:{CD:0}}}
