export default {
sq:{
islamic:{"eras.wide":["H.","BH"],"eras.abbreviated":["H.","BH"],"eras.narrow":["H.","BH"]},
currencySymbols:{XCG:"ANG"},
currencyNames:{XCG:"gilderë karaibianë|gilder karaibian",ZMW:"kuaça zambie|kuaçë zambie",ZWG:"arë të Zimbabves|ar i Zimbabves"},
zoneNames:{Africa_Western:"Ora e Afrikës Perëndimore",Hawaii:"Ora standarde e Ishujve Hauai-Aleutian"},
cities:{"America/Coyhaique":"Koihaiku","Pacific/Enderbury":"Ishulli i Kantonit"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null}}}
