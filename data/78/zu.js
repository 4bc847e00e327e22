export default {
zu:{
buddhist:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
japanese:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
roc:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
persian:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
islamic:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
hebrew:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
coptic:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
ethiopic:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
indian:{date:["EEEE dd MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
currencyNames:{XCG:"Caribbean guilders|Caribbean guilder",ZWG:"Zimbabwean gold"},
zoneNames:{Africa_Western:"Isikhathi saseNtshonalanga Afrika",Hawaii:"Isikhathi sase-Hawaii-Aleutia esijwayelekile"},
cities:{"Pacific/Enderbury":0},
countries:{CQ:"i-Sark",XA:"i-Pseudo-Accents",XB:"i-Pseudo-Bidi"},
measures:{chain:null,"chain.short":null}}}
