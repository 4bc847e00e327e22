export default {
jv:{
skeletons:{Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,GyMd:0},
"skeletons-generic":{h:"~h a",Gy:"y G",GyM:"MM-y G",GyMEd:"E, dd-MM-y G",GyMMM:"MMM y G",GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G"},
"skeletons-chinese":{h:0},
compact:{currency:["¤ 0È","","","¤ 0Y","","","¤ 0M","","","¤ 0T","",""]},
currencyNames:{XCG:"Guilder Karibia",ZWG:"Emas Zimbabwe"},
zoneNames:{Africa_Western:"Wektu Afrika Kulon",Apia:"Wektu Standar Samoa|Wektu Ketiga Samoa|Wektu Apia",Brunei:"Wektu Brunei",China:"Wektu Standar Cina|Wektu Ketiga Cina|Wektu Cina",Cook:"Wektu Standar Kepuloan Cook|Wektu Ketiga Kepuloan Cook|Wektu Kepuloan Cook",DumontDUrville:"Wektu Dumont d’Urville",East_Timor:"Wektu Timor-Leste",Hawaii:"Wektu Standar Hawaii-Aleutian",Hong_Kong:"Wektu Standar Hong Kong|Wektu Ketiga Hong Kong|Wektu Hong Kong",Hovd:"Wektu Standar Hovd|Wektu Ketiga Hovd|Wektu Hovd",Japan:"Wektu Standar Jepang|Wektu Ketiga Jepang|Wektu Jepang",Korea:"Wektu Standar Korea|Wektu Ketiga Korea|Wektu Korea",Mongolia:"Wektu Standar Ulaanbaatar|Wektu Ketiga Ulaanbaatar|Wektu Ulaanbaatar",Ponape:"Wektu Pohnpei",Pyongyang:"Wektu Korea Lor",Samoa:"Wektu Standar Samoa Amerika|Wektu Ketiga Samoa Amerika|Wektu Samoa Amerika",Taipei:"Wektu Standar Taiwan|Wektu Awan Taiwan|Wektu Taiwan"},
cities:{"Etc/Unknown":"Lokasi Ora Dikenali"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
