export default {
wae:{
buddhist:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
japanese:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
roc:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
persian:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
islamic:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
hebrew:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
coptic:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
ethiopic:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
indian:{date:["EEEE, d. MMMM y G","d. MMMM y G","d. MMM y G","G y-MM-dd"]},
numbers:{group:"'"},
measures:{chain:null,"chain.short":null}}}
