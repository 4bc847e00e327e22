export default {
pa:{
gregorian:{"days.abbreviated":["ਐਤ","ਸੋਮ","ਮੰਗਲ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕਰ","ਸ਼ਨੀ"],"days.short":["ਐਤ","ਸੋਮ","ਮੰਗ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕ","ਸ਼ਨੀ"],"days.wide":["ਐਤਵਾਰ","ਸੋਮਵਾਰ","ਮੰਗਲਵਾਰ","ਬੁੱਧਵਾਰ","ਵੀਰਵਾਰ","ਸ਼ੁੱਕਰਵਾਰ","ਸ਼ਨੀਵਾਰ"],"days.alone.abbreviated":["ਐਤ","ਸੋਮ","ਮੰਗਲ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕਰ","ਸ਼ਨੀ"],"days.alone.short":["ਐਤ","ਸੋਮ","ਮੰਗ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕ","ਸ਼ਨੀ"],"days.alone.wide":["ਐਤਵਾਰ","ਸੋਮਵਾਰ","ਮੰਗਲਵਾਰ","ਬੁੱਧਵਾਰ","ਵੀਰਵਾਰ","ਸ਼ੁੱਕਰਵਾਰ","ਸ਼ਨੀਵਾਰ"],"markers.wide":0,"markers.abbreviated":0,"markers.narrow":0},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
skeletons:{Bh:"B h",Bhm:"B h:mm",Bhms:"B h:mm:ss",EBh:"E B h",EBhm:"E B h:mm",EBhms:"E B h:mm:ss",GyM:"G M/y",GyMEd:"E, d/M/y G"},
"skeletons-generic":{GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E"},
"skeletons-islamic":{GyM:"M/y G",GyMEd:"E, d/M/y G"},
"skeletons-chinese":{Bh:"h B",Bhm:"h:mm B",Bhms:"h:mm:ss B",EBh:"E h B",EBhm:"E h:mm B",EBhms:"E h:mm:ss B"},
compact:{currency:["¤0 ਹਜ਼ਾਰ","","¤0 ਲੱਖ","","¤0 ਕਰੋੜ","","¤0 ਅਰਬ","","¤0 ਖਰਬ","","¤0 ਨੀਲ",""]},
currencyNames:{XCG:"ਕੈਰੇਬੀਅਨ ਗਿਲਡਰ",ZWG:"ਜ਼ਿੰਬਾਬਵੀ ਗੋਲਡ"},
zoneNames:{Africa_Central:"ਕੇਂਦਰੀ ਅਫ਼ਰੀਕਾ ਵੇਲਾ",Africa_Eastern:"ਪੂਰਬੀ ਅਫ਼ਰੀਕਾ ਵੇਲਾ",Africa_Western:"ਪੱਛਮੀ ਅਫਰੀਕਾ ਵੇਲਾ",Hawaii:"ਹਵਾਈ-ਅਲੇਯੂਸ਼ਿਅਨ ਮਿਆਰੀ ਵੇਲਾ"},
cities:{"America/Coyhaique":"ਕੋਹੇਕੇ","Pacific/Enderbury":"ਕੈਂਟੋਨ","Pacific/Kanton":0},
countries:{CQ:"ਸਾਰਕ",JO:"ਜੌਰਡਨ",KP:"ਉੱਤਰੀ ਕੋਰੀਆ",KR:"ਦੱਖਣੀ ਕੋਰੀਆ",LB:"ਲਿਬਨਾਨ",PS:"ਫਿਲਸਤੀਨੀ ਖਿੱਤੇ",US:"ਸੰਯੁਕਤ ਰਾਜ (ਅਮਰੀਕਾ)"},
measures:{chain:null,"chain.short":null}}}
