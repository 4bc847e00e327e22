export default {
gd:{
gregorian:{date:["EEEE, d'mh' MMMM y","d'mh' MMMM y","d'mh' MMM y","dd/MM/y"]},
skeletons:{yMMMEd:"E, d MMM y",yMMMd:"d MMM y"},
"skeletons-chinese":{h:null},
currencyNames:{ILR:"secel Iosraeleach (1980–1985)|shecel Iosraeleach (1980–1985)|secelean Iosraeleach (1980–1985)||shecel Iosraeleach (1980–1985)",ILS:"secel ùr Iosraeleach|shecel ùr Iosraeleach|secelean ùra Iosraeleach||shecel ùr Iosraeleach",XCG:"gulden Caraibeach|ghulden Caraibeach|||ghulden Caraibeach"},
zoneNames:{America_Central:"Bun-àm Meadhan Aimeireaga|Tìde samhraidh Meadhan Aimeireaga|Àm Meadhan Aimeireaga|CST|CDT|CT",America_Eastern:"Bun-àm Aimeireaga an Ear|Tìde samhraidh Aimeireaga an Ear|Àm Aimeireaga an Ear|EST|EDT|ET",America_Mountain:"Bun-àm Monadh Aimeireaga|Tìde samhraidh Monadh Aimeireaga|Àm Monadh Aimeireaga|MST|MDT|MT",America_Pacific:"Bun-àm a’ Chuain Shèimh|Tìde samhraidh a’ Chuain Shèimh|Àm a’ Chuain Shèimh|PST|PDT|PT",Atlantic:"Bun-àm a’ Chuain Shiar|Tìde samhraidh a’ Chuain Shiar|Àm a’ Chuain Shiar|AST|ADT|AT",Greenland:"Bun-àm na Graonlainne|Tìde samhraidh na Graonlainne|Àm na Graonlainne",Kazakhstan:"Àm Casachstàin",Mexico_Pacific:"Bun-àm a’ Chuain Shèimh Mheagsago|Tìde samhraidh a’ Chuain Shèimh Mheagsago|Àm a’ Chuain Shèimh Mheagsago",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Pangnirtung":0},
countries:{EG:"An Èipheit",HM:"Eilean Heard is Eileanan MhicDhòmhnaill"}}}
