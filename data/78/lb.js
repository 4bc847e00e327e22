export default {
lb:{
roc:{"eras.wide":["BROC","Minguo"],"eras.abbreviated":["BROC","Minguo"],"eras.narrow":["BROC","Minguo"]},
zoneNames:{Africa_Western:"Westafrikanesch Zäit",Hawaii:"Hawaii-Aleuten-Normalzäit"},
cities:{"Africa/El_Aaiun":0,"Europe/Tirane":0},
measures:{chain:null,"chain.short":null}}}
