export default {
chr:{
skeletons:{GyM:"M/y G",GyMEd:"E, M/d/y G"},
currencyNames:{XCG:"ᎧᏈᏇᎠᎾ ᎠᏕᎳ",ZWG:"ᏏᎻᏆᏇᎠᏂ ᎠᏕᎳ"},
zoneNames:{Africa_Western:"ᏭᏕᎵᎬ ᎬᎿᎨᏍᏛ ᎠᏟᎢᎵᏒ",Hawaii:"ᎭᏩᏱ-ᎠᎵᏳᏏᎠᏂ ᎠᏟᎶᏍᏗ ᎠᏟᎢᎵᏒ|||HAST","Pacific/Honolulu":0},
cities:{"America/Coyhaique":"ᎪᎭᎢᏇ","Pacific/Enderbury":"ᎧᏛᏂ","Pacific/Kanton":0},
countries:{CQ:"ᏌᎬ"},
measures:{chain:null,"chain.short":null}}}
