export default {
ps:{
gregorian:{"months.alone.narrow":["ج","ف","3","4","5","6","7","8","9","10","11","12"],glue:["{1} په {0}","{1} په {0}","{1} {0}","{1} {0}"]},
buddhist:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
japanese:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
roc:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
persian:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
islamic:{"months.abbreviated":["محرم","صفر","ربيع","ربيع II","جماد I","جماد ۲","رجب","شعبان","رمضان","شوال","دالقاعده","ذي الحج"],"months.wide":["محرم","صفر","ربیع اول","ربيع II","جمادي اول","جماعه II","رجب","شعبان","رمضان","شوال","ذي القعده","ذي الحج"],"months.alone.abbreviated":["محرم","صفر","ربيع","ربيع II","جماد I","جماد ۲","رجب","شعبان","رمضان","شوال","دالقاعده","ذي الحج"],"months.alone.wide":["محرم","صفر","ربیع اول","ربيع II","جمادي اول","جماعه II","رجب","شعبان","رمضان","شوال","ذي القعده","ذي الحج"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
hebrew:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
coptic:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
ethiopic:{date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
indian:{"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["G y MMMM d, EEEE","G y MMMM d","G y MMM d","GGGGG y/M/d"]},
chinese:{"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"]},
currencyNames:{BIF:"برونډي فرانک",XCG:"د کارابین ګیلډران|د کارابین ګیلډر",ZWG:"د زمبابوې سره زر"},
zoneFormats:{regionFormat:"{0} وخت"},
zoneNames:{Africa_Western:"لوېديځ افريقا وخت",Hawaii:"هوایی الیوتین معیاری وخت"},
cities:{"America/Coyhaique":"کوهيک","Pacific/Enderbury":"کانټون"},
countries:{CQ:"سارک"},
measures:{chain:null,grain:{one:"{0} دانې",other:"{0} دانې"},"chain.short":null,"grain.short":{one:"{0} gr",other:"{0} gr"}}},
ps_PK:{
islamic:{"months.wide":["محرم","د صفرے د","ربیع اول","ربيع II","جمادي اول","جماعه II","رجب","شعبان","رمضان","شوال","ذي القعده","ذي الحج"],"months.alone.wide":0},
zoneNames:{Hawaii:"هوایی الیوتین معیاری وخت|هوایی الیوتین رڼا ورځے وخت"},
measures:{grain:null,"grain.short":null}}}
