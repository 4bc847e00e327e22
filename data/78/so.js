export default {
so:{
skeletons:{GyM:"M/y G",GyMEd:"E, M/d/y G"},
currencyNames:{XCG:"Galdarayaasha karabiyaan|Galdarada karabiyaan",ZWG:"Dahabka Zimbabwe"},
zoneNames:{Africa_Western:"Waqtiga Galbeedka Afrika",Apia:"Waqtiga Caadiga Ah ee Samoa|Waqtiga Dharaarta ee Samoa|Wakhtiga Samoa",Brunei:"Wakhtiga Brunei",Chamorro:"Wakhtiga Caadiga ah ee Chamorro",Cook:"Waqtiga Caadiga Ah ee Jasiiradaha Cook|Waqtiga Caadiga Ah ee Jasiiradaha Cook|Wakhtiga Jasiiradaha Cook",Davis:"Wakhtiga Davis",East_Timor:"Wakhtiga Timor-Leste",Hawaii:"Waqtiga Caadiga Ah ee Hawaay-Alutiyaan|||HAST",Indochina:"Wakhtiga Indochina",Ponape:"Wakhtiga Pohnpei",Samoa:"Waqtiga Caadiga Ah ee American Samoa|Waqtiga Dharaarta ee American Samoa|Wakhtiga American Samoa",Taipei:"Waqtiga Caadiga Ah ee Taiwan|Waqtiga Dharaarta ee Teybey|Waqtiga Taiwan"},
cities:{"Pacific/Enderbury":"Kantoon","Asia/Hong_Kong":0,"Asia/Hovd":0,"Asia/Macau":0,"Asia/Pyongyang":0,"Asia/Seoul":0,"Asia/Shanghai":0,"Asia/Taipei":0,"Pacific/Kanton":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
