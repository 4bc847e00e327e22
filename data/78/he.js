export default {
he:{
roc:{"eras.abbreviated":["לפני R.O.C","ROC"],"eras.narrow":["לפני R.O.C","ROC"]},
islamic:{"eras.wide":["שנת היג׳רה","BH"],"eras.abbreviated":["הג׳רה","BH"],"eras.narrow":["הג׳רה","BH"]},
coptic:{"eras.wide":0},
ethiopic:{"eras.wide":0},
"skeletons-generic":{GyM:"MM-y G"},
compact:{currency:["‏0K‏ ‏¤","","","‏0M‏ ‏¤","","","‏0B‏ ‏¤","","","‏0T‏ ‏¤","",""]},
currencyNames:{XCG:"גילדר של הקריביים",ZWG:"זהב של זימבבואה"},
zoneNames:{Africa_Western:"שעון מערב אפריקה",Hawaii:"שעון האיים האלאוטיים הוואי (חורף)"},
cities:{"America/Coyhaique":"קויאיקה","Pacific/Enderbury":"קנטון","Pacific/Kanton":0},
countries:{CQ:"סרק"},
measures:{chain:null,"inch.short":{},"foot.short":{},"chain.short":null},
words:{"month.past":{one:"לפני חודש ({0})",other:"לפני {0} חודשים",two:"לפני חודשיים ({0})"},"month.future":{one:"בעוד חודש ({0})",other:"בעוד {0} חודשים",two:"בעוד חודשיים ({0})"},"day.past":{one:"לפני יום אחד ({0})",other:"לפני {0} ימים",two:"לפני יומיים ({0})"},"day.future":{one:"בעוד יום ({0})",other:"בעוד {0} ימים",two:"בעוד יומיים ({0})"},"hour.past":{one:"לפני שעה ({0})",other:"לפני {0} שעות",two:"לפני שעתיים ({0})"},"hour.future":{one:"בעוד שעה ({0})",other:"בעוד {0} שעות",two:"בעוד שעתיים ({0})"},"minute.past":{one:"לפני דקה ({0})",other:"לפני {0} דקות",two:"לפני {0} דקות"},"minute.future":{one:"בעוד דקה ({0})",other:"בעוד {0} דקות",two:"בעוד {0} דקות"},"second.future":{one:"בעוד שנייה ({0})",other:"בעוד {0} שניות",two:"בעוד שתי שניות"},"kilobyte.short":{one:"kB‏{0}",other:"{0} kB",two:"{0} kB"},"megabyte.short":{one:"MB‏{0}",other:"{0} MB",two:"{0} MB"},"gigabyte.short":{one:"GB‏{0}",other:"{0} GB",two:"{0} GB"},"terabyte.short":{one:"TB‏{0}",other:"{0} TB",two:"{0} TB"},"petabyte.short":{many:"PB‏{0}",one:"PB‏{0}",other:"PB‏{0}",two:"PB‏{0}"}}}}
