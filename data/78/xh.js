export default {
xh:{
gregorian:{"months.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"months.alone.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"days.narrow":["C","Mv","Sb","Tht","Sin","Hl","Mg"],"days.alone.narrow":["C","Mv","Sb","St","Sin","Hl","Mg"],"eras.wide":["Phambi KoKristu","Anno Domino"],glue:["{1} 'ngo' {0}","{1} 'ngo' {0}","{1}, {0}","{1}, {0}"]},
persian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
islamic:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
chinese:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
currencySymbols:{XCG:"ICg.",ZWG:"IZWG"},
currencyNames:{XCG:"ICaribbean guilder",ZWG:"IZimbabwean gold"},
zoneNames:{Africa_Western:"West Africa Time",Hawaii:"Hawaii-Aleutian Standard Time"},
cities:{"Etc/Unknown":"Indawo Engaziwayo","Pacific/Enderbury":"ICanton Island"},
countries:{CQ:"ESark"},
measures:{chain:null,"chain.short":null},
words:{now:"ngoku"}}}
