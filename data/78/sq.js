export default {
sq:{
islamic:{"eras.wide":["H.","BH"],"eras.abbreviated":["H.","BH"],"eras.narrow":["H.","BH"]},
skeletons:{EBh:"E, h B",Eh:"E, h a",GyM:"M.y G",GyMEd:"E, d.M.y G",Hv:"HH, v",hv:"h a, v",h:0},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",hv:"h a v",h:0},
currencySymbols:{XCG:"ANG"},
currencyNames:{XCG:"gilderë karaibianë|gilder karaibian",ZMW:"kuaça zambie|kuaçë zambie",ZWG:"arë të Zimbabves|ar i Zimbabves"},
zoneNames:{Africa_Western:"Ora e Afrikës Perëndimore",Hawaii:"Ora standarde e Ishujve Hauai-Aleutian"},
cities:{"America/Coyhaique":"Koihaiku","Pacific/Enderbury":"Ishulli i Kantonit"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
