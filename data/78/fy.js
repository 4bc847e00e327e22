export default {
fy:{
roc:{"eras.wide":["BROC","Minguo"],"eras.abbreviated":["BROC","Minguo"],"eras.narrow":["BROC","Minguo"]},
islamic:{"eras.wide":["Saʻna Hizjria","BH"],"eras.abbreviated":["Saʻna Hizjria","BH"],"eras.narrow":["Saʻna Hizjria","BH"]},
zoneNames:{Africa_Western:"West-Afrikaanske tiid",Hawaii:"Hawaii-Aleoetyske standerttiid"},
cities:{"Africa/Lome":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Maceio":0,"America/Mazatlan":0,"America/Sao_Paulo":0,"Europe/Tirane":0,"Indian/Mahe":0,"Pacific/Galapagos":0,"Pacific/Noumea":0},
measures:{chain:null,"chain.short":null}}}
