export default {
om:{
skeletons:{h:0},
"skeletons-generic":{h:0},
zoneNames:{Africa_Western:"Sa’aatii Afrikaa Dhihaa",Hawaii:"Sa’aatii Istaandaardii Haawayi-Alewutiyan|||HAS"}},
om_KE:{
gregorian:{"days.narrow":["D","W","Q","R","K","J","S"]}}}
