export default {
xh:{
gregorian:{"months.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"months.alone.narrow":["J","F","M","A","M","J","J","A","S","O","N","D"],"days.narrow":["C","Mv","Sb","Tht","Sin","Hl","Mg"],"days.alone.narrow":["C","Mv","Sb","St","Sin","Hl","Mg"],"eras.wide":["Phambi KoKristu","Anno Domino"],glue:["{1} 'ngo' {0}","{1} 'ngo' {0}","{1}, {0}","{1}, {0}"]},
persian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
islamic:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
chinese:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
skeletons:{Ed:0,Gy:0,GyMMM:0,GyMMMEd:0,GyMMMd:0,GyMd:0,MEd:0,MMMEd:0,Md:0,h:0},
"skeletons-generic":{Ed:"d E",Gy:"y G",GyMMM:"MMM y G",GyMMMEd:"E, MMM d, y G",GyMMMd:"MMM d, y G",MEd:"E, M/d",MMMEd:"E, MMM d",Md:"M/d"},
"skeletons-chinese":{h:0},
compact:{currency:["¤0K","","","¤0M","","","¤0G","","","¤0T","",""]},
currencySymbols:{XCG:"ICg.",ZWG:"IZWG"},
currencyNames:{XCG:"ICaribbean guilder",ZWG:"IZimbabwean gold"},
zoneNames:{Africa_Western:"West Africa Time",Hawaii:"Hawaii-Aleutian Standard Time"},
cities:{"Etc/Unknown":"Indawo Engaziwayo","Pacific/Enderbury":"ICanton Island"},
countries:{CQ:"ESark"},
measures:{chain:null,"chain.short":null},
words:{now:"ngoku"}}}
