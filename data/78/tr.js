export default {
tr:{
roc:{"eras.abbreviated":["BROC","Minguo"],"eras.narrow":["BROC","Minguo"]},
islamic:{"eras.wide":["Hicri","BH"],"eras.abbreviated":["Hicri","BH"],"eras.narrow":["Hicri","BH"]},
skeletons:{GyM:"MM/y G",GyMEd:"G dd.MM.y E",GyMd:"G dd.MM.y",Hv:"HH v",MEd:"d/M E"},
"skeletons-generic":{GyM:"G M.y",Hv:"~HH'h' v",h:"~h a"},
"skeletons-islamic":{GyMEd:"G d/M/y E",GyMd:"G d/M/y"},
"skeletons-chinese":{h:0},
compact:{currency:["¤0 B","","","¤0 Mn","","","¤0 Mr","","","¤0 Tn","",""]},
currencyNames:{XCG:"Karayip guldeni",ZWG:"Zimbabve altını"},
zoneNames:{Africa_Western:"Batı Afrika Saati",Hawaii:"Hawaii-Aleut Standart Saati",Turkey:"Türkiye Standart Saati|Türkiye Yaz Saati|Türkiye Saati|||TSİ"},
cities:{"Pacific/Enderbury":"Canton Adası","Antarctica/Syowa":0,"Europe/Busingen":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
