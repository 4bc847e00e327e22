export default {
ug:{
roc:{"eras.abbreviated":["BROC","مىنگو"],"eras.narrow":["BROC","مىنگو"]},
islamic:{"eras.wide":["ھىجرىيە","BH"],"eras.abbreviated":["ھىجرىيە","BH"],"eras.narrow":["ھىجرىيە","BH"]},
zoneNames:{Africa_Western:"غەربىي ئافرىقا ۋاقتى",Hawaii:"ھاۋاي-ئالېيۇت ئۆلچەملىك ۋاقتى"},
measures:{chain:null,"chain.short":null}}}
