export default {
ee:{
zoneNames:{Africa_Western:"West Africa game|||WAT",GMT:"Greenwich gaƒoƒo",Hawaii:"Hawaii-Aleutia nutome gaƒoƒo me"},
measures:{chain:null,"chain.short":null}}}
