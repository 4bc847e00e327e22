export default {
sw:{
currencyNames:{XCG:"Guilder ya Karibe",ZWG:"Dhahabu ya Zimbabwe"},
zoneNames:{Africa_Western:"Saa za Afrika Magharibi",Hawaii:"Saa za Wastani za Hawaii-Aleutian"},
countries:{CD:"Kongo - Kinshasa",CQ:"Sark"},
measures:{chain:null,"chain.short":null}},
sw_KE:{
zoneNames:{Africa_Western:0},
countries:{CD:0}}}
