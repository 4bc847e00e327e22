export default {
az:{
gregorian:{glue:["{1}/{0}","{1}/{0}","{1}, {0}","{1}, {0}"]},
skeletons:{GyM:"G M y",GyMEd:"G d M y, E",GyMd:"G d M y",h:0},
"skeletons-generic":{GyM:"G MM/y",GyMEd:"G dd/MM/y, E"},
"skeletons-chinese":{h:0},
compact:{currency:["0K ¤","","","0 mln ¤","","","0 mlrd ¤","","","0 trln ¤","",""]},
currencyNames:{XCG:"Karib gilderi",ZWG:"Zimbabve qızılı"},
zoneNames:{Africa_Western:"Qərbi Afrika Vaxtı",America_Central:"Mərkəzi Amerika Standart Vaxtı|Mərkəzi Amerika yay vaxtı|Mərkəzi Amerika saat qurşağı",Atlantic:"Atlantik Standart Vaxt|Atlantik Yay Vaxtı|Atlantik saat qurşağı",Hawaii:"Havay-Aleut Standart Vaxtı",Turkey:"Türkiya standart vaxtı|Türkiya yay vaxtı|Türkiya vaxtı"},
cities:{"America/Coyhaique":"Koyayke","Pacific/Enderbury":"Kanton","Europe/Tirane":0},
countries:{CQ:"sark (ingilis dili) dialekti"},
measures:{chain:null,"chain.short":null}}}
