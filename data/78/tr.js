export default {
tr:{
roc:{"eras.abbreviated":["BROC","Minguo"],"eras.narrow":["BROC","Minguo"]},
islamic:{"eras.wide":["Hicri","BH"],"eras.abbreviated":["Hicri","BH"],"eras.narrow":["Hicri","BH"]},
currencyNames:{XCG:"Karayip guldeni",ZWG:"Zimbabve altını"},
zoneNames:{Africa_Western:"Batı Afrika Saati",Hawaii:"Hawaii-Aleut Standart Saati",Turkey:"Türkiye Standart Saati|Türkiye Yaz Saati|Türkiye Saati|||TSİ"},
cities:{"Pacific/Enderbury":"Canton Adası","Antarctica/Syowa":0,"Europe/Busingen":0},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
