export default {
tg:{
buddhist:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
japanese:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
roc:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
persian:{date:["EEEE, d MMMM'и' y G","d MMMM'и' y G","dd MMM y G","d.MM.y G"]},
islamic:{"eras.wide":["САНА","BH"],"eras.abbreviated":["САНА","BH"],"eras.narrow":["САНА","BH"]},
hebrew:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
coptic:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
ethiopic:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
indian:{date:["EEEE, dd MMMM y G","dd MMMM y G","dd MMM y G","d.MM.y G"]},
currencyNames:{XCG:"гулдени Кариб",ZWG:"тиллоии Зимбабве"},
zoneNames:{Africa_Western:"Вақти Африқои Ғарбӣ",Hawaii:"Вақти стандартии Ҳавайӣ-Алеутӣ"},
cities:{"America/Coyhaique":"Койҳайке","Pacific/Enderbury":"Кантон","Pacific/Kanton":0},
countries:{CQ:"Сарк"},
measures:{chain:null,"chain.short":null}}}
