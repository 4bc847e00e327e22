export default {
as:{
gregorian:{"markers.wide":["পূৰ্বাহ্ন","অপৰাহ্ন"],"markers.abbreviated":["পূৰ্বাহ্ন","অপৰাহ্ন"],"markers.narrow":["পূৰ্বাহ্ন","অপৰাহ্ন"]},
compact:{short:["0 হাজাৰ","","0 লাখ","0 নিযুত","","0 নিঃ","0 শঃ কোঃ","","000 শঃ কঃ","0 শঃ পঃ","",""],currency:["¤ 0 হাজাৰ","","¤ 0 লাখ","¤ 0 নিযুত","","¤ 0 নিঃ","¤ 0 শঃ কোঃ","","¤ 000 শঃ কঃ","¤ 0 শঃ পঃ","",""]},
currencyNames:{AED:"সংযুক্ত আৰব আমিৰাত ডিৰহেম",XCG:"কেৰিবীয়ান গিল্ডাৰ",ZWG:"জিম্বাৱীয় সোণ"},
zoneNames:{Africa_Western:"পশ্চিম আফ্ৰিকাৰ সময়",Hawaii:"হাৱাই-এলিউশ্বনৰ মান সময়"},
cities:{"America/Coyhaique":"কোইহাইক","Pacific/Enderbury":"কেণ্টন","Pacific/Kanton":0},
countries:{CQ:"চাৰ্ক"},
measures:{chain:null,"chain.short":null}}}
